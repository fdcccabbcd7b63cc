// Keeps the graph and the settings in this browser, for a reload or the next visit.
import { type Result, writeResult } from 'motif-clustering';
import { MotifClusteringElement } from 'motif-clustering/element';
import { byId, onClick } from '../dom.js';
import { graphAsJson } from '../link.js';
import { type Source, type Stage, sampleSource } from '../stage.js';
import * as store from './store.js';

/** Changes this close together, as from a slider, are written once. */
const PAUSE_MS = 100;

const NOTES = {
  kept: 'This browser keeps the graph and the settings for your next visit.',
  failed: 'This browser could not keep the graph, so a reload will lose it. Export it as JSON.',
  none: '',
};

/** What a stored file was made of. */
interface Origin {
  source: Source;
  result: Result | undefined;
}

export class Keeper {
  readonly #stage: Stage;
  /** What needs no writing: it is stored already, or is what the page or a link starts with. */
  #settled: (Origin & { settings: string }) | undefined;
  #file: (Origin & { id: number; content: Blob | undefined }) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();

  constructor(stage: Stage) {
    this.#stage = stage;
    const schedule = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#enqueue(() => this.#keep()), PAUSE_MS);
    };
    // A long run gives no result for a while, but the control that began it gave one of the others.
    for (const type of ['result', 'shown', 'input', 'click', 'keyup'])
      stage.widget.addEventListener(type, schedule);
    onClick('forget', () => {
      stage.show(sampleSource('karate'));
      this.settle();
      this.#enqueue(() => this.#forget('none'));
      byId('sample', HTMLSelectElement).focus();
    });
  }

  /** Takes what is on the stage as no change of the user's. */
  settle(): void {
    const { source, irreproducible: result, settings } = this.#stage;
    this.#settled = { source, result, settings: JSON.stringify(settings) };
  }

  /** Gives the way to show what is kept, if there is anything that can be read. */
  async recall(): Promise<(() => void) | undefined> {
    try {
      const kept = await store.load();
      if (!kept) return undefined;
      this.#note('kept');
      const { name, sample } = kept.state;
      // Taken apart here, so that a damaged record throws before anything is shown.
      const [warnings, { mode, options, shown }] = [[...kept.state.warnings], kept.state.settings];
      const contents = kept.file && (await MotifClusteringElement.read(kept.file, { format: 'json' }));
      const source = sample
        ? sampleSource(sample)
        : contents && { name, graph: { ...contents.graph, warnings } };
      if (!source) return undefined;
      if (contents && 'result' in contents) return () => this.#stage.restore(source, contents, shown);
      return () => this.#stage.show(source, { mode, options, shown });
    } catch {
      return undefined;
    }
  }

  #enqueue(write: () => Promise<void>): void {
    this.#writing = this.#writing.then(write);
  }

  #note(note: keyof typeof NOTES): void {
    byId('kept', HTMLElement).textContent = NOTES[note];
    byId('forget', HTMLButtonElement).hidden = note !== 'kept';
  }

  async #forget(note: keyof typeof NOTES): Promise<void> {
    await store.clear().catch(() => {});
    this.#note(note);
  }

  async #keep(): Promise<void> {
    const { source, irreproducible: result, settings, isInside, widget } = this.#stage;
    const isCurrent = (origin: Origin | undefined): boolean =>
      origin?.source === source && origin.result === result;
    const isSettled = isCurrent(this.#settled) && this.#settled?.settings === JSON.stringify(settings);
    if (isSettled || isInside || !widget.graph) return;
    this.settle();
    // The link no longer says what is on show, and would win on a reload.
    if (location.hash) history.replaceState(null, '', location.href.replace(/#.*/s, ''));
    try {
      const { name, sample, graph } = source;
      if (!this.#file || !isCurrent(this.#file)) {
        const text = result
          ? await writeResult(result, { format: 'json', graph })
          : !sample && graphAsJson(graph);
        this.#file = { source, result, id: Math.random(), content: text ? new Blob([text]) : undefined };
      }
      const state = { name, sample, warnings: graph.warnings, settings, fileId: this.#file.id };
      await store.save({ state, file: this.#file.content });
      this.#note('kept');
    } catch {
      // What was kept before would come back in place of this.
      await this.#forget('failed');
    }
  }
}
