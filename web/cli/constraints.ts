// The option `constraints`, from flags that name vertices as text.
import type { Constraints, Graph, NodeId } from '../index.js';
import { invalidOption, suggestion } from '../options/checks.js';
import { numberOrText } from '../options/text.js';
import type { Invocation } from './arguments.js';

/** By its id, or else by a label that no other vertex has. */
function vertexNamed(name: string, { nodes }: Graph, flag: string): NodeId {
  const byId = nodes.find(({ id }) => String(id) === name);
  const [found, second] = byId ? [byId] : nodes.filter(({ label }) => label === name);
  if (found && !second) return found.id;
  if (found) throw invalidOption(`--${flag} names '${name}', the label of several vertices. Use an id.`);
  const names = nodes.map(({ id, label }) => label ?? String(id));
  throw invalidOption(`--${flag} names '${name}', which is no vertex.${suggestion(name, names)}`);
}

/** A name that holds a comma stands in double quotes. */
const namesIn = (list: string): string[] =>
  Array.from(list.matchAll(/\s*"([^"]*)"\s*(?=,|$)|[^,]+/g), ([plain, quoted]) => quoted ?? plain.trim());

export function constraintsOf(graph: Graph, { values, repeats }: Invocation): Constraints | undefined {
  const lists = (flag: string): unknown =>
    repeats.get(flag)?.map((list) => {
      const ids = namesIn(list).map((name) => vertexNamed(name, graph, flag));
      if (ids.length > 1) return ids;
      throw invalidOption(`--${flag} needs two or more vertices, with commas between.`);
    });
  const size = (flag: string): unknown =>
    values.has(flag) ? numberOrText(String(values.get(flag))) : undefined;
  const given = Object.entries({
    together: lists('together'),
    apart: lists('apart'),
    minSize: size('min-size'),
    maxSize: size('max-size'),
    count: size('count'),
  }).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
