import type { SolverOptions } from '../types.js';
import { fingerprint } from './fingerprint.js';

type Given = SolverOptions | string | null | undefined;

/** The widget brings its own. */
const withoutRunControls = ({ signal, stopSignal, onProgress, ...rest }: SolverOptions): SolverOptions =>
  rest;

/** The options that the page has set as a property. */
export class OwnOptions {
  value: SolverOptions | string = {};
  #given: Given;
  #fingerprint: unknown;

  /**
   * Says whether they are to be applied. Frameworks set an equal copy on each render, which must undo nothing.
   * They never set the same object twice, so a page that does means to undo the reader's changes.
   */
  take(given: Given, hasReaderChanged: boolean): boolean {
    const [before, isSame] = [this.#fingerprint, given instanceof Object && given === this.#given];
    this.#given = given;
    this.value = typeof given === 'string' ? given : withoutRunControls(given ?? {});
    const sorted =
      typeof given === 'string' ? given : Object.entries(this.value).sort(([a], [b]) => (a < b ? -1 : 1));
    this.#fingerprint = fingerprint(sorted);
    return this.#fingerprint !== before || (isSame && hasReaderChanged);
  }
}
