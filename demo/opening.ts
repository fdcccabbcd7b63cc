// Choosing, dropping and pasting a graph or a saved result.
import { byId, onClick } from './dom.js';
import { Reader } from './reading/reader.js';
import type { Stage } from './stage.js';

type Open = (files: File[]) => void;

function acceptDrops(open: Open): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  addEventListener('dragover', (event) => showTarget(hasFiles(event)) && event.preventDefault());
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    open([...(event.dataTransfer?.files ?? [])]);
  });
}

function acceptPastes(open: Open): void {
  const asFiles = (text = ''): File[] => (text.trim() ? [new File([text], 'Pasted text')] : []);
  onClick('open-paste', () => byId('paste', HTMLDialogElement).showModal());
  onClick('read-pasted', () => open(asFiles(byId('pasted', HTMLTextAreaElement).value)));
  addEventListener('paste', (event) => {
    const [target] = event.composedPath();
    if (target instanceof Element && target.matches('input:read-write, dialog *')) return;
    const text = asFiles(event.clipboardData?.getData('text/plain'));
    // A spreadsheet offers its cells as a picture too.
    open(text.length > 0 ? text : [...(event.clipboardData?.files ?? [])]);
  });
}

export function enableOpening(stage: Stage): void {
  const reader = new Reader(stage);
  const open: Open = (files) => files.length > 0 && reader.open(files);
  const chooser = byId('file', HTMLInputElement);
  chooser.addEventListener('change', () => {
    open([...(chooser.files ?? [])]);
    // Choosing the same file again is then a change too.
    chooser.value = '';
  });
  acceptDrops(open);
  acceptPastes(open);
}
