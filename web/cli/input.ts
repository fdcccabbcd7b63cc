// The graph that the files hold, and the partitions in its attributes.
import { textOf } from '../formats/decode.js';
import { SIGNATURE } from '../formats/version.js';
import { type Graph, type Grouping, type Result, readGraph, readResult } from '../index.js';
import { invalidOption, suggestion } from '../options/checks.js';
import type { Invocation } from './arguments.js';
import { readInput } from './files.js';

export interface Input {
  graph: Graph;
  /** For `assess`, if the file is a saved result. */
  saved?: Result;
}

async function isSavedResult(bytes: Uint8Array): Promise<boolean> {
  const text = await textOf(bytes, undefined, () => {});
  return new RegExp(`"format"\\s*:\\s*"${SIGNATURE.format}"`).test(text);
}

export async function load(files: string[], { command, readOptions }: Invocation): Promise<Input> {
  const sources = [];
  for (const name of files) sources.push(Object.assign(await readInput(name), { name }));
  const graph = await readGraph(sources, readOptions);
  const [only, second] = sources;
  const mayBeSaved = command === 'assess' && graph.reading.format === 'json' && !graph.reading.sheet;
  if (!mayBeSaved || !only || second || !(await isSavedResult(only))) return { graph };
  return { graph, saved: (await readResult(only)).result };
}

/** The grouping in an attribute of the vertices, which the flag names. */
export function groupingIn({ nodes }: Graph, attribute: string, flag: string): Grouping {
  const names = [...new Set(nodes.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
  if (names.includes(attribute))
    return new Map(nodes.map(({ id, attributes }) => [id, attributes?.[attribute]]));
  const hint =
    names.length === 0
      ? ' They have none: name a table of vertices as a second file.'
      : suggestion(attribute, names) || ` They have: ${names.slice(0, 20).join(', ')}.`;
  throw invalidOption(`${flag} names '${attribute}', which is no attribute of the vertices.${hint}`);
}
