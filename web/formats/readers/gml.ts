import { describe } from '../../error.js';
import type { Field, GraphBuilder } from '../builder.js';
import { checkLimit } from '../limits.js';
import { plainNumber } from '../numbers.js';
import { invalidFile } from '../problems.js';
import { decodeEntities } from './entities.js';
import { Scanner } from './scanner.js';

interface List {
  key: string;
  line: number;
  fields: Field[];
  lists: List[];
}

const FILLER = /\s+|#.*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const WORD = /[^\s[\]"]+/y;
// GML has no escapes, but some writers put \" for a quote. At the end of a line it is a backslash.
const STRING_PART = /[^"\\]+|\\"(?![ \t]*(?:\n|\]|$))|\\/y;
/** How igraph, networkx and C write that there is no number. `Nan` is a name. */
const MISSING = /^[+-]?(?:NaN|NAN|nan)$/;

/** Long ids stay text, since a number would round them. */
function bareValue(word: string): string | number {
  const number = plainNumber(word);
  const isExact = /[.e]/i.test(word) ? Number.isFinite(number) : Number.isSafeInteger(number);
  return isExact ? (number as number) : word;
}

function parseGml(text: string): List {
  const scanner = new Scanner(text, FILLER);
  const open: List[] = [{ key: '', line: 1, fields: [], lists: [] }];
  let count = 0;
  while (!scanner.isAtEnd) {
    if (open.length > 1 && scanner.take(/\]/y)) {
      open.pop();
      continue;
    }
    const { line } = scanner;
    const parent = open.at(-1) as List;
    const key = scanner.take(KEY) ?? scanner.fail('a key');
    if (scanner.take(/\[/y)) {
      checkLimit('elements', ++count);
      checkLimit('levels of nesting', open.length);
      const list = { key: key.toLowerCase(), line, fields: [], lists: [] };
      parent.lists.push(list);
      open.push(list);
      continue;
    }
    const quoted = scanner.takeQuoted(STRING_PART);
    if (quoted !== undefined) {
      parent.fields.push([key, decodeEntities(quoted.replaceAll('\\"', '"'))]);
    } else if (scanner.line > line && scanner.sees(KEY)) {
      throw invalidFile(`${describe(key)} has no value. Put quotes around a value of several words.`, line);
    } else {
      const word = scanner.take(WORD) ?? scanner.fail(`a value for ${describe(key)}`);
      if (!MISSING.test(word) || /^(?:id|source|target)$/i.test(key))
        parent.fields.push([key, bareValue(word)]);
    }
  }
  const innermost = open.at(-1) as List;
  if (open.length === 1) return innermost;
  throw invalidFile(`The [ after ${describe(innermost.key)} is never closed.`, innermost.line);
}

function fieldOf(list: List, key: string): Field | undefined {
  const { fields } = list;
  return fields.find(([name]) => name === key) ?? fields.find(([name]) => name.toLowerCase() === key);
}

function required(list: List, ...keys: string[]): Field {
  const field = keys.map((key) => fieldOf(list, key)).find(Boolean);
  if (field) return field;
  throw invalidFile(`The ${list.key} has no ${keys[0]}.`, list.line);
}

function isDirected(list: List): boolean | undefined {
  const field = fieldOf(list, 'directed');
  return field && /^(?:1|true)$/i.test(String(field[1]));
}

export function readGml(text: string, graph: GraphBuilder): void {
  const [root, ...others] = parseGml(text).lists.filter(({ key }) => key === 'graph');
  if (!root) throw invalidFile('The file has no `graph [ … ]`.');
  if (others.length > 0) graph.warn(`Read only the first of ${others.length + 1} graphs.`);
  graph.directed = isDirected(root);

  const idsByLabel = new Map<string, string>();
  for (const node of root.lists.filter(({ key }) => key === 'node')) {
    const id = required(node, 'id', 'label', 'name');
    const drawing = node.lists.find(({ key }) => key === 'labelgraphics');
    const label = fieldOf(node, 'label') ?? (drawing && fieldOf(drawing, 'text'));
    const fields = node.fields.filter((field) => field !== id);
    graph.declareNode(String(id[1]), label ? [...fields, ['label', label[1]]] : fields);
    if (label) idsByLabel.set(String(label[1]), String(id[1]));
  }
  for (const edge of root.lists.filter(({ key }) => key === 'edge')) {
    const end = (key: string): string => {
      const value = required(edge, key)[1];
      const name = String(value);
      return typeof value === 'string' && !graph.has(name) ? (idsByLabel.get(name) ?? name) : name;
    };
    graph.addEdge(end('source'), end('target'), graph.weightAmong(edge.fields, edge.line), isDirected(edge));
  }
}
