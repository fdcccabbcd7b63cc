// The sheets of an .xlsx workbook, as rows of text. A formula gives the value that was saved with it.
import type { Bytes } from '../decode.js';
import { checkLimit } from '../limits.js';
import type { Row } from '../lines.js';
import { invalidFile } from '../problems.js';
import type { Sheet } from '../tables/sheet.js';
import { uniform } from '../tables/text/sheet.js';
import { type Budget, unpack } from './archive.js';
import { readXml, streamXml } from './xml-stream.js';

export const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';

interface Book {
  strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  showsDate: boolean[];
  /** The day that is 1 January 1970. */
  epoch: number;
}

/** Characters that XML cannot hold are written as `_x000D_`. */
const cellText = (text: string): string =>
  uniform(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))))
    .replace(/\r\n?/g, '\n')
    .trim();

/** Gathers a string's runs of text, without the phonetic guide of Japanese. */
class Runs {
  #text = '';
  #base = '';

  open(name: string): void {
    if (name === 'rPh') this.#base = this.#text;
  }

  close(name: string, text: string): void {
    if (name === 't') this.#text += text;
    else if (name === 'rPh') this.#text = this.#base;
  }

  take(): string {
    const text = cellText(this.#text);
    this.#text = '';
    return text;
  }
}

function sharedStrings(bytes: Bytes | undefined): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  readXml(bytes, {
    open: (name) => runs.open(name),
    close: (name, text) =>
      name === 'si' ? checkLimit('elements', strings.push(runs.take())) : runs.close(name, text),
  });
  return strings;
}

function dateStyles(bytes: Bytes | undefined): boolean[] {
  const ownFormats = new Map<number, boolean>();
  const styles: boolean[] = [];
  let isOfCells = false;
  readXml(bytes, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmt')
        ownFormats.set(
          id,
          /[ymdhs]/i.test(formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')),
        );
      else if (name === 'cellXfs') isOfCells = true;
      else if (name === 'xf' && isOfCells)
        styles.push(ownFormats.get(id) ?? ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)));
      checkLimit('elements', styles.length + ownFormats.size);
    },
  });
  return styles;
}

function cellValue(book: Book, type: string | undefined, style: string | undefined, value: string): string {
  if (value === '') return '';
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== undefined && type !== 'n') return cellText(value);
  if (book.showsDate[Number(style)]) {
    const date = new Date(Math.round((Number(value) - book.epoch) * 86_400) * 1000);
    if (!Number.isNaN(date.getTime())) return date.toISOString().replace(/(?:T00:00:00)?\.000Z/, '');
  }
  // 0.1 is stored as 0.10000000000000001, and 7 at times as 7.0.
  return /^\d+$/.test(value) ? value : String(Number(value));
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 3 && reference.charCodeAt(at) >= 65; at++)
    column = 26 * column + ((reference.charCodeAt(at) - 64) % 32);
  return column - 1;
}

function* rowsOf(bytes: Bytes | undefined, book: Book): Generator<Row> {
  const ready: Row[] = [];
  const runs = new Runs();
  let row: Row = { line: 0, cells: [] };
  let cell: Record<string, string | undefined> = {};
  let [column, value, cellCount] = [-1, '', 0];
  const chunks = streamXml(bytes, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = cell.r ? columnOf(cell.r) : column + 1;
        value = '';
      } else if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        column = -1;
      } else runs.open(name);
    },
    close(name, text) {
      if (name === 'v') value = cellValue(book, cell.t, cell.s, text);
      else if (name === 'is') value = runs.take();
      else if (name === 'c' && value !== '' && column >= 0) {
        if (column > 20_000) throw invalidFile('The workbook has more columns than a sheet can.', row.line);
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = value;
      } else if (name === 'row' && row.cells.length > 0) {
        cellCount += row.cells.length;
        checkLimit('cells', cellCount);
        ready.push(row);
      } else runs.close(name, text);
    },
  });
  for (const _ of chunks) yield* ready.splice(0);
}

/** By their names, in the order of their tabs. */
export function sheetsOf(archive: Bytes, budget: Budget): [name: string, sheet: Sheet][] {
  const index = unpack(archive, [WORKBOOK, RELATIONS], budget);
  const paths = new Map<string | undefined, string>();
  readXml(index.get(RELATIONS), {
    open(_, { Id, Type = '', Target = '' }) {
      const kind = Type.slice(Type.lastIndexOf('/') + 1);
      paths.set(kind === 'worksheet' ? Id : kind, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
      checkLimit('files', paths.size);
    },
  });
  const tabs: [string, string][] = [];
  let epoch = 25_569;
  readXml(index.get(WORKBOOK), {
    open(name, attributes) {
      if (/^(?:1|true)$/.test(attributes.date1904 ?? '')) epoch = 24_107;
      const path =
        name === 'sheet' && paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) checkLimit('files', tabs.push([attributes.name ?? '', path]));
    },
  });
  const [strings = '', styles = ''] = [paths.get('sharedStrings'), paths.get('styles')];
  const members = unpack(archive, [strings, styles, ...tabs.map(([, path]) => path)], budget);
  const book = {
    strings: sharedStrings(members.get(strings)),
    showsDate: dateStyles(members.get(styles)),
    epoch,
  };
  return tabs.map(([name, path]) => [name, { rows: () => rowsOf(members.get(path), book) }]);
}
