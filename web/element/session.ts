import type { Result } from '../formats/types.js';
import { cluster, cover, overlap } from '../index.js';
import type { GraphInput } from '../types.js';
import { checkShown, Display, type Shown } from './shown.js';
import { type Progress, type Reading, readingOf, type Standing, standingOf } from './standing.js';
import { examine, type Subject } from './subject.js';
import type { Mode, OptionsByMode, SolverOptions } from './types.js';

/** Changes this close together, as from a slider, make one run. */
const PAUSE_MS = 30;

const MAX_READINGS = 600;
const FIRST_PREVIEW_MS = 600;
/** A preview stays for this long, and a millisecond more for each vertex that must be laid out. */
const PREVIEW_MS = 1000;

type Solver = (graph: GraphInput, options: object) => Promise<Result>;
const SOLVERS: Record<Mode, Solver> = { partition: cluster, overlap, cover };

/** What a mode starts with when the reader switches to it. A mode that the page sets has the page's options. */
const FIRST_OPTIONS: OptionsByMode = { partition: {}, overlap: { weights: 'degree' }, cover: {} };

type Concern = 'graph' | 'settings' | 'display' | 'run';

export interface SessionListener {
  onChange(): void;
  onResult(result: Result): void;
  onError(error: unknown): void;
  /** `shown` is a new object. */
  onShown?(shown: Shown): void;
}

/** One widget's graph and settings, and the run that answers them. A change cancels the run before it. */
export class Session {
  subject: Subject | undefined;
  mode: Mode = 'partition';
  /** Each mode remembers its own. */
  options = FIRST_OPTIONS;
  /** The answer on show, which during a run is that of the run before. */
  standing: Standing | undefined;
  /** The last report of the present run. */
  progress: Progress | undefined;
  /** What a long run shows meanwhile: one of its reports, renewed now and then. */
  preview: Standing | undefined;
  readings: Reading[] = [];
  /** Each lasts until its own concern is mended. */
  readonly problems = new Map<Concern, string>();

  readonly #listener: SessionListener;
  #run: { cancel: AbortController; stop: AbortController } | undefined;
  #display = new Display();
  #isActive = false;
  #isAnswered = false;

  constructor(listener: SessionListener) {
    this.#listener = listener;
  }

  get isRunning(): boolean {
    return this.#run !== undefined;
  }

  get shown(): Shown {
    return this.#display.shown;
  }

  /** Nothing runs while the session is not active. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    if (!this.#isAnswered) this.solve();
  }

  /** Throws, and changes nothing, if the graph is not valid. */
  setGraph(graph: GraphInput): void {
    this.subject = examine(graph);
    this.readings = [];
    this.standing = undefined;
    this.#display = new Display({ cuts: this.shown.cuts });
    this.solve();
  }

  configure(mode: Mode, options: SolverOptions = this.options[mode]): void {
    this.mode = mode;
    this.problems.delete('settings');
    this.options = { ...this.options, [mode]: options };
    this.solve();
  }

  /** Like `configure`, but the other modes forget their options. */
  reset(mode: Mode, options: SolverOptions): void {
    this.options = FIRST_OPTIONS;
    this.configure(mode, options);
  }

  /** Changes some options of the present mode; undefined restores the default. */
  adjust(changes: SolverOptions): void {
    const entries = Object.entries({ ...this.options[this.mode], ...changes });
    this.configure(this.mode, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  }

  solve(): void {
    this.#cancel();
    this.#isAnswered = false;
    this.progress = undefined;
    this.problems.delete('run');
    if (this.#isActive && this.subject && !this.problems.has('settings')) {
      this.#run = { cancel: new AbortController(), stop: new AbortController() };
      const [subject, { cancel, stop }] = [this.subject, this.#run];
      setTimeout(() => this.#perform(subject, cancel.signal, stop.signal), PAUSE_MS);
    }
    this.#listener.onChange();
  }

  /** Changes some of what is shown; undefined restores the default. */
  show(changes: Shown): void {
    this.#display.change(changes);
    this.#listener.onChange();
    this.#listener.onShown?.(this.shown);
  }

  /** Replaces what is shown, or throws. While an answer is awaited, the indexes are taken to be that answer's. */
  restoreShown(shown: unknown): void {
    this.#display = new Display(checkShown(shown));
    if (this.#isAnswered && this.standing) this.#display.follow(this.standing.groups);
    this.show({});
  }

  /** Ends the run with its best answer so far. */
  stop(): void {
    this.#run?.stop.abort();
  }

  /** Takes a result as the answer to the present graph and settings. */
  accept(result: Result): void {
    this.#conclude(standingOf(result));
    this.#listener.onResult(result);
  }

  /** Shows a problem beside whatever is on show. */
  report(concern: Concern, error: unknown): void {
    this.problems.set(concern, error instanceof Error ? error.message : String(error));
    this.#listener.onChange();
    this.#listener.onError(error);
  }

  /** Reports the action's failure, or else clears the concern's problem. */
  attempt(concern: Concern, action: () => void): void {
    this.problems.delete(concern);
    try {
      action();
      this.#listener.onChange();
    } catch (error) {
      this.report(concern, error);
    }
  }

  #cancel(): void {
    this.#run?.cancel.abort();
    this.#run = undefined;
    this.preview = undefined;
  }

  #conclude(standing: Standing | undefined): void {
    this.#cancel();
    this.#isAnswered = true;
    this.standing = standing;
    if (standing) this.#display.follow(standing.groups);
    this.#listener.onChange();
  }

  async #perform(
    { graph, vertexCount }: Subject,
    signal: AbortSignal,
    stopSignal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted) return;
    const start = performance.now();
    this.readings = [];
    const record = (report: Progress | Result): void => {
      if (this.readings.length >= MAX_READINGS) this.readings = this.readings.filter((_, at) => at % 2 === 0);
      this.readings.push(readingOf(report, performance.now() - start));
    };
    let previewAt = start + FIRST_PREVIEW_MS;
    const onProgress = (progress: Progress): void => {
      this.progress = progress;
      const best = standingOf(progress);
      if (best.groups.length > 0) record(progress);
      if (best.groups.length > 0 && best.value !== this.preview?.value && performance.now() >= previewAt) {
        this.preview = best;
        previewAt = performance.now() + PREVIEW_MS + vertexCount;
      }
      this.#listener.onChange();
    };
    try {
      const result = await SOLVERS[this.mode](graph, {
        ...this.options[this.mode],
        signal,
        stopSignal,
        onProgress,
      });
      if (signal.aborted) return;
      record(result);
      this.accept(result);
    } catch (error) {
      if (signal.aborted) return;
      this.#conclude(undefined);
      this.report('run', error);
    }
  }
}
