import { describe } from '../../error.js';
import { invalidFile } from '../problems.js';

/** A cursor over text, for the formats in which line ends are only blanks. All patterns must be sticky. */
export class Scanner {
  readonly #text: string;
  readonly #filler: RegExp;
  #offset = 0;
  #line = 1;
  #nextLineEnd: number;

  /** `filler` matches one run of blanks, or one comment. */
  constructor(text: string, filler: RegExp) {
    this.#text = text;
    this.#filler = filler;
    this.#nextLineEnd = text.indexOf('\n');
    this.skipFiller();
  }

  /** Of the next token. */
  get line(): number {
    while (this.#nextLineEnd >= 0 && this.#nextLineEnd < this.#offset) {
      this.#line++;
      this.#nextLineEnd = this.#text.indexOf('\n', this.#nextLineEnd + 1);
    }
    return this.#line;
  }

  get isAtEnd(): boolean {
    return this.#offset >= this.#text.length;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    return pattern.test(this.#text);
  }

  /** Takes a match, but not the filler after it. */
  takeRaw(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const start = this.#offset;
    this.#offset = pattern.lastIndex;
    return this.#text.slice(start, this.#offset);
  }

  take(pattern: RegExp): string | undefined {
    const token = this.takeRaw(pattern);
    if (token !== undefined) this.skipFiller();
    return token;
  }

  skipFiller(): void {
    while (this.sees(this.#filler)) this.#offset = this.#filler.lastIndex;
  }

  /** A string in double quotes, as it is written between them. `part` matches a piece that does not end it. */
  takeQuoted(part: RegExp): string | undefined {
    if (!this.sees(/"/y)) return undefined;
    const { line } = this;
    const start = ++this.#offset;
    while (this.sees(part)) this.#offset = part.lastIndex;
    const content = this.#text.slice(start, this.#offset);
    if (!this.take(/"/y)) throw invalidFile('A quote is opened, but never closed.', line);
    return content;
  }

  fail(expected: string): never {
    const { line } = this;
    const found = this.isAtEnd ? 'the end of the file' : describe(this.takeRaw(/\S{1,30}/y));
    throw invalidFile(`Expected ${expected}, but found ${found}.`, line);
  }
}
