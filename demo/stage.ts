// The widget, and what the page says about the graph in it.
import type { Graph, Result, SavedResult } from 'motif-clustering';
import {
  type MotifClusteringElement,
  type SampleName,
  type Shown,
  sampleGraph,
} from 'motif-clustering/element';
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

/** Without what refers to the communities of one answer. */
export function withoutIndexes({
  shown: { names, selected, positions, ...shown } = {},
  ...settings
}: Settings): Settings {
  return { ...settings, shown };
}

const keyOf = ({ mode, options }: Settings): string => JSON.stringify([mode, options]);

export class Stage {
  readonly widget = document.querySelector('motif-clustering') as MotifClusteringElement;
  source = sampleSource('karate');
  readonly #picker = byId('sample', HTMLSelectElement);
  readonly #ownOption = new Option('', '');
  /** The key of the settings whose answer the widget's `shown` refers to. */
  #answered = '';
  #restored: Result | undefined;

  constructor() {
    this.widget.addEventListener('result', () => {
      this.#answered = keyOf(this.widget);
    });
    this.#ownOption.disabled = true;
    this.#picker.append(...Object.entries(SAMPLES).map(([name, { title }]) => new Option(title, name)));
    this.#picker.addEventListener('change', () => this.show(sampleSource(this.#picker.value as SampleName)));

    for (const [title, settings] of Object.entries(PRESETS)) {
      const button = byId('presets', HTMLElement).appendChild(make('button', title));
      button.addEventListener('click', () => this.#apply(settings));
      this.widget.addEventListener('result', () => {
        button.ariaPressed = String(keyOf(this.widget) === keyOf(settings));
      });
    }
  }

  get settings(): Settings {
    const { mode, options, shown } = this.widget;
    const settings = { mode, options, shown };
    return keyOf(settings) === this.#answered ? settings : withoutIndexes(settings);
  }

  /** Whether the widget shows one community in place of the graph. */
  get isInside(): boolean {
    return this.widget.graph !== null && this.widget.graph !== this.source.graph;
  }

  get isCutShort(): boolean {
    return ['stop', 'time'].includes(this.#result?.stoppedBy ?? '');
  }

  /** The result on show, if solving again might give another. */
  get irreproducible(): Result | undefined {
    return this.isCutShort || this.#result === this.#restored ? this.#result : undefined;
  }

  get #result(): Result | undefined {
    return (keyOf(this.widget) === this.#answered && this.widget.result) || undefined;
  }

  show(source: Source, settings = source.sample && SAMPLES[source.sample].settings): void {
    this.#describe(source);
    // To the widget an equal graph is no change, but here it is a fresh start.
    this.widget.graph = null;
    this.widget.graph = source.graph;
    this.#apply(settings ?? DEFAULTS);
    this.#answered = keyOf(this.widget);
    this.widget.shown = settings?.shown ?? { cuts: this.widget.shown.cuts };
  }

  restore(source: Source, saved: SavedResult, shown?: Shown): void {
    this.#describe(source);
    this.#restored = saved.result;
    this.widget.restore({ ...saved, graph: source.graph });
    if (shown) this.widget.shown = shown;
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
