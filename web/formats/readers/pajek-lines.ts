// The lines of a Pajek file.
import type { Field } from '../builder.js';

import { type Row, wordRows } from '../lines.js';
import { plainNumber } from '../numbers.js';
import { decodeEntities } from './entities.js';

/** A line such as `*Arcs :1 "likes"`, and the rows under it. */
export interface Section {
  keyword: string;
  line: number;
  words: string[];
  rows: Row[];
}

const SHAPE = /^(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const PARAMETER = /^(?:ic|bc|bw|lc|la|lr|lphi|fos|font|phi|r|q|sh|shape|url|[xy]_fact|s_size|size)$/i;

export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  for (const row of wordRows(text, /^(?:[%#]|\/\*)/)) {
    const heading = row.cells[0]?.startsWith('*') && /^\* ?([a-z]+)(.*)/i.exec(row.cells.join(' '));
    if (heading) {
      const [, keyword = '', rest = ''] = heading;
      sections.push({
        keyword: keyword.toLowerCase(),
        line: row.line,
        words: rest.match(/\S+/g) ?? [],
        rows: [],
      });
    } else {
      sections.at(-1)?.rows.push(row);
    }
  }
  return sections;
}

/** After the number: a label, coordinates, a shape, and pairs of a name and a value. */
export function vertexFields([, label = '', ...rest]: string[]): Field[] {
  // Time intervals come last, in brackets.
  const intervals = rest.findIndex((word) => word.startsWith('['));
  const words = intervals < 0 ? rest : rest.slice(0, intervals);
  const isPlainWord = (word: string): boolean =>
    plainNumber(word) === undefined && !SHAPE.test(word) && !PARAMETER.test(word);
  // A label of several words should have had quotes.
  if (words.every(isPlainWord)) return [['label', decodeEntities([label, ...words].join(' '))]];

  const fields: Field[] = [['label', decodeEntities(label)]];
  let next = 0;
  for (const axis of 'xyz') {
    const coordinate = plainNumber(words[next] ?? '');
    if (coordinate === undefined) break;
    fields.push([axis, coordinate]);
    next++;
  }
  if (SHAPE.test(words[next] ?? '')) fields.push(['shape', words[next++] as string]);
  for (; next + 1 < words.length; next += 2) fields.push([words[next] as string, words[next + 1] as string]);
  return fields;
}
