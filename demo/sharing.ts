import type { Graph } from 'motif-clustering';
import { byId, messageOf, onClick } from './dom.js';
import { graphAsJson, writeLink } from './link.js';
import type { Settings } from './samples.js';
import { type Source, type Stage, withoutIndexes } from './stage.js';

const CUT_SHORT =
  'This run was cut short, so the link may give other communities, and leaves out their names. Export JSON to keep these.';

/** Laying out more in a box would stall the page. */
const MOST_SHOWN = 20_000;

function quoted(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return text.includes('"') ? `'${escaped.replaceAll("'", '&#39;')}'` : `"${escaped}"`;
}

function embedCode({ sample, graph }: Source, { mode, options, shown = {} }: Settings): string {
  const attributes = Object.entries({
    sample,
    mode: mode !== 'partition' && mode,
    options: Object.keys(options).length > 0 && JSON.stringify(options),
    show: [...(shown.cuts ?? []), shown.doubt && 'doubt', shown.map && 'map'].filter(Boolean).join(' '),
    'color-by': shown.colorBy,
    graph: !sample && graphAsJson(graph),
  }).map(([name, value]) => (value ? ` ${name}=${quoted(value)}` : ''));
  return [
    `<script src="${new URL('motif-clustering.js', location.href)}"></script>`,
    `<motif-clustering${attributes.join('')}></motif-clustering>`,
  ].join('\n');
}

export function enableSharing(stage: Stage): void {
  const [link, embed] = [byId('link', HTMLInputElement), byId('embed', HTMLTextAreaElement)];
  const status = byId('share-status', HTMLElement);
  let code = '';

  onClick('open-share', async () => {
    const { widget, isInside, isCutShort } = stage;
    const source = isInside ? { name: stage.source.name, graph: widget.graph as Graph } : stage.source;
    const settings = isCutShort ? withoutIndexes(stage.settings) : stage.settings;
    status.textContent = isCutShort ? CUT_SHORT : '';
    code = embedCode(source, settings);
    embed.value = code.length > MOST_SHOWN ? '' : code;
    link.value = await writeLink(source, settings).catch((error) => {
      status.textContent = messageOf(error);
      return '';
    });
    byId('copy-link', HTMLButtonElement).disabled = !link.value;
    byId('share', HTMLDialogElement).showModal();
  });

  for (const box of [link, embed]) {
    onClick(`copy-${box.id}`, async () => {
      const text = box === embed ? code : box.value;
      try {
        await navigator.clipboard.writeText(text);
        status.textContent = 'Copied';
      } catch {
        box.value = text;
        box.select();
        status.textContent = 'The clipboard is closed to this page. The text is selected for you to copy.';
      }
    });
  }
}
