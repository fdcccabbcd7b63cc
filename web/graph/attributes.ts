import { isRecord } from '../options/checks.js';
import type { NodeId } from '../types.js';
import { partsOf } from './forms.js';
import { idPlace } from './nodes.js';

/** Where `readGraph`, graphology and ngraph keep what the user says of a vertex. */
const HOLDERS = ['attributes', 'data'];

function flatten(node: Record<string, unknown>, idKey?: string): Record<string, unknown> {
  const isHolder = (key: string): boolean => HOLDERS.includes(key) && isRecord(node[key] ?? {});
  const own = Object.entries(node).filter(([key]) => key !== idKey && !isHolder(key));
  const held = HOLDERS.filter(isHolder).flatMap((key) => Object.entries(node[key] ?? {}));
  return Object.fromEntries([...own, ...held]);
}

/**
 * What a `GraphInput` of any form says of each vertex that it lists, `label` included, in the order of the list.
 * The ids are spelled as the list has them, so look them up in a `VertexTable`. No edge is used up.
 */
export function vertexAttributes(graph: unknown): Map<NodeId, Record<string, unknown>> {
  const { nodes, ids, areAnonymous } = partsOf(graph);
  return new Map(
    ids.map((id, position) => {
      const node = nodes[position];
      if (!isRecord(node)) return [id, {}];
      return [id, areAnonymous ? flatten(node) : flatten(...idPlace(node))];
    }),
  );
}

/** Whether an attribute's value, or an item of its list, can be counted and shown. */
export const isValue = (value: unknown): value is string | number | boolean =>
  (typeof value === 'string' && value !== '') || typeof value === 'boolean' || Number.isFinite(value);
