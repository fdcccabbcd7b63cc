// The widget, and what the page says about the graph in it.
import type { Graph, SavedResult } from 'motif-clustering';
import { type MotifClusteringElement, type SampleName, sampleGraph } from 'motif-clustering/element';
import { byId, make } from './dom.js';
import { PRESETS, SAMPLES, type Settings } from './samples.js';

export interface Source {
  /** A sample's or a file's. */
  name: string;
  graph: Graph;
  sample?: SampleName;
}

const DEFAULTS: Settings = { mode: 'partition', options: {} };

export const sampleSource = (sample: SampleName): Source => ({
  name: sample,
  graph: sampleGraph(sample),
  sample,
});

export function summarise({ nodes, edges, directed }: Graph): string {
  const count = (items: unknown[], one: string, many: string): string =>
    `${items.length.toLocaleString('en')} ${items.length === 1 ? one : many}`;
  const isSigned = edges.some(({ weight = 1 }) => weight < 0);
  const isWeighted = edges.some(({ weight = 1 }) => weight !== 1);
  const kinds = [directed && 'directed', isSigned ? 'signed' : isWeighted && 'weighted'].filter(Boolean);
  return [count(nodes, 'vertex', 'vertices'), count(edges, 'edge', 'edges'), ...kinds].join(', ');
}

export class Stage {
  readonly widget = document.querySelector('motif-clustering') as MotifClusteringElement;
  source = sampleSource('karate');
  readonly #picker = byId('sample', HTMLSelectElement);
  readonly #ownOption = new Option('', '');

  constructor() {
    this.#ownOption.disabled = true;
    this.#picker.append(...Object.entries(SAMPLES).map(([name, { title }]) => new Option(title, name)));
    this.#picker.addEventListener('change', () => this.show(sampleSource(this.#picker.value as SampleName)));

    for (const [title, settings] of Object.entries(PRESETS)) {
      const button = byId('presets', HTMLElement).appendChild(make('button', title));
      button.addEventListener('click', () => this.#apply(settings));
      this.widget.addEventListener('result', () => {
        button.ariaPressed = String(JSON.stringify(this.settings) === JSON.stringify(settings));
      });
    }
  }

  get settings(): Settings {
    return { mode: this.widget.mode, options: this.widget.options };
  }

  show(source: Source, settings = source.sample && SAMPLES[source.sample].settings): void {
    this.#describe(source);
    this.widget.graph = source.graph;
    this.#apply(settings ?? DEFAULTS);
  }

  restore(name: string, saved: SavedResult): void {
    this.#describe({ name, graph: saved.graph });
    this.widget.restore(saved);
  }

  /** An empty message clears the one before. */
  complain(message: string): void {
    Object.assign(byId('problem', HTMLElement), { textContent: message, hidden: !message });
  }

  #apply({ mode, options }: Settings): void {
    this.widget.mode = mode;
    this.widget.options = options;
  }

  #describe(source: Source): void {
    const { name, graph, sample } = source;
    this.source = source;
    this.complain('');
    this.#ownOption.text = name;
    if (sample) this.#ownOption.remove();
    else this.#picker.prepend(this.#ownOption);
    this.#picker.value = sample ?? '';

    byId('summary', HTMLElement).textContent = summarise(graph);
    byId('credit', HTMLElement).textContent = sample ? SAMPLES[sample].credit : '';
    byId('presets', HTMLElement).hidden = sample !== 'karate';
    byId('reading', HTMLElement).hidden = true;
    const warnings = byId('warnings', HTMLElement);
    warnings.replaceChildren(...graph.warnings.map((warning) => make('li', warning)));
    warnings.hidden = graph.warnings.length === 0;
  }
}
