import { type ResultFormat, writeResult } from 'motif-clustering';
import { byId, make, messageOf, onClick } from './dom.js';
import type { Stage } from './stage.js';

type Format = 'svg' | 'png' | ResultFormat;

const FORMATS: Record<Format, [title: string, use: string]> = {
  svg: ['SVG', 'The picture, for print'],
  png: ['PNG', 'The picture, for slides'],
  csv: ['CSV', 'Each vertex’s community, for a spreadsheet'],
  json: ['JSON', 'Graph, settings and result, to reopen here'],
  gexf: ['GEXF', 'The graph with its communities, for Gephi'],
  graphml: ['GraphML', 'The same, for networkx, igraph and yEd'],
  gml: ['GML', 'The same, in an older format'],
};

async function contentOf({ widget, source }: Stage, format: Format): Promise<Blob> {
  const { view, result } = widget;
  if (format === 'svg' || format === 'png') {
    if (!view) throw new Error('There is no picture yet.');
    return format === 'png' ? view.toPNG() : new Blob([view.toSVG()], { type: 'image/svg+xml' });
  }
  if (!result) throw new Error('This needs a finished run. To cut a long one short, press Stop.');
  return new Blob([await writeResult(result, { format, graph: source.graph })]);
}

function save(content: Blob, filename: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(make('a'), { href, download: filename }).click();
  // Some browsers start to read it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function enableExporting(stage: Stage): void {
  const status = byId('export-status', HTMLElement);
  onClick('open-export', () => {
    status.textContent = '';
    byId('export', HTMLDialogElement).showModal();
  });
  for (const [format, [title, use]] of Object.entries(FORMATS)) {
    const button = byId('exports', HTMLElement).appendChild(make('button', `${title} `, make('span', use)));
    button.addEventListener('click', async () => {
      const filename = `${stage.source.name.replace(/(-communities)?\..*$/, '')}-communities.${format}`;
      try {
        save(await contentOf(stage, format as Format), filename);
        status.textContent = `Saved ${filename}`;
      } catch (error) {
        status.textContent = messageOf(error);
      }
    });
  }
}
