import { Scanner } from './scanner.js';

const FILLER = /\s+|(?:\/\/|#).*|\/\*[\s\S]*?(?:\*\/|$)/y;
const NAME = /(?:(?<!\w)-(?=[\d.]))?(?:[\w.]|[^\s\0-\x7f]){1,10000}/y;
const STRING_PART = /[^"\\]+|\\[\s\S]/y;

/** Keywords are in any case, and are ordinary names when quoted. */
export const keyword = (words: string): RegExp => new RegExp(`(?:${words})(?![\\w.\\u0080-\\uffff])`, 'iy');

/** The tokens of Graphviz's DOT language. */
export class DotScanner extends Scanner {
  constructor(text: string) {
    super(text, FILLER);
  }

  /** A name, a numeral, quoted strings joined by +, or the text of an HTML string. */
  takeId(): string | undefined {
    if (this.sees(/</y)) return this.#takeHtml();
    let id = this.takeQuoted(STRING_PART);
    if (id === undefined) return this.take(NAME);
    while (this.take(/\+/y)) id += this.takeQuoted(STRING_PART) ?? this.fail('a quoted string after +');
    return id.replace(/\\[\s\S]/g, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
  }

  expectId(what: string): string {
    return this.takeId() ?? this.fail(what);
  }

  /** Any number of lists such as `[a=b, c=d]`. */
  takeAttributes(): [name: string, value: string][] {
    const attributes: [string, string][] = [];
    while (this.take(/\[/y)) {
      while (!this.take(/\]/y)) {
        const name = this.expectId('an attribute or ]');
        attributes.push([name, this.take(/=/y) ? this.expectId('a value after =') : 'true']);
        this.take(/[,;]/y);
      }
    }
    return attributes;
  }

  #takeHtml(): string {
    const texts: string[] = [];
    let depth = 0;
    do {
      const piece = this.takeRaw(/[<>]|[^<>]+/y) ?? this.fail('the > that ends an HTML string');
      if (piece === '<') depth++;
      else if (piece === '>') depth--;
      else if (depth === 1) texts.push(piece);
    } while (depth > 0);
    this.skipFiller();
    return texts.join(' ').replace(/\s+/g, ' ').trim();
  }
}
