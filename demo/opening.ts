// Choosing, dropping and pasting a graph or a saved result.
import type { ReadOptions } from 'motif-clustering';
import { MotifClusteringElement } from 'motif-clustering/element';
import { byId, messageOf, onClick } from './dom.js';
import type { Stage } from './stage.js';

function readingOptions(form: HTMLFormElement): ReadOptions {
  const parse = (text: string): unknown => (/^(true|false|[1-9]\d*)$/.test(text) ? JSON.parse(text) : text);
  const filled = [...new FormData(form)].filter(([, value]) => value !== '');
  return Object.fromEntries(filled.map(([name, value]) => [name, parse(String(value))]));
}

function acceptDrops(open: (file: File) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  addEventListener('dragover', (event) => showTarget(hasFiles(event)) && event.preventDefault());
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

function acceptPastes(open: (file: File) => void): void {
  const openText = (text = ''): unknown => text.trim() && open(new File([text], 'Pasted text'));
  onClick('open-paste', () => byId('paste', HTMLDialogElement).showModal());
  onClick('read-pasted', () => openText(byId('pasted', HTMLTextAreaElement).value));
  addEventListener('paste', (event) => {
    const [target] = event.composedPath();
    if (target instanceof Element && target.matches('input:read-write, dialog *')) return;
    const file = event.clipboardData?.files[0];
    // A spreadsheet offers its cells as a picture too.
    if (!openText(event.clipboardData?.getData('text/plain')) && file) open(file);
  });
}

export function enableOpening(stage: Stage): void {
  const reading = byId('reading', HTMLDetailsElement);
  const form = reading.querySelector('form') as HTMLFormElement;
  let latest: File | undefined;
  let pending: AbortController | undefined;

  function refuse(file: File, problem: string, isAmbiguous = false): void {
    stage.complain(`Could not read “${file.name}”. ${problem}`);
    reading.hidden = false;
    reading.open ||= isAmbiguous;
  }

  async function read(file: File): Promise<void> {
    pending?.abort();
    pending = new AbortController();
    const { signal } = pending;
    try {
      const contents = await MotifClusteringElement.read(file, { ...readingOptions(form), signal });
      if (contents.graph.nodes.length === 0) return refuse(file, 'It has no vertices.');
      if ('result' in contents) stage.restore(file.name, contents);
      else stage.show({ name: file.name, graph: contents.graph });
      reading.hidden = 'result' in contents;
    } catch (error) {
      if (!signal.aborted)
        refuse(file, messageOf(error), (error as { code?: string }).code === 'AMBIGUOUS_FILE');
    }
  }

  function open(file: File): void {
    latest = file;
    form.reset();
    void read(file);
  }

  const chooser = byId('file', HTMLInputElement);
  chooser.addEventListener('change', () => {
    if (chooser.files?.[0]) open(chooser.files[0]);
    // Choosing the same file again is then a change too.
    chooser.value = '';
  });
  form.addEventListener('change', () => latest && read(latest));
  acceptDrops(open);
  acceptPastes(open);
}
