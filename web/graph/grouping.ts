import { describe, MotifClusteringError } from '../error.js';
import { isRecord } from '../options/checks.js';
import type { NodeId } from '../types.js';
import { isNodeId } from './vertex-table.js';

/** Names a community. Null and undefined name none. */
export type CommunityLabel = string | number | boolean | null | undefined;

type Labels = CommunityLabel | readonly CommunityLabel[] | ReadonlySet<CommunityLabel>;
type Community = readonly NodeId[] | ReadonlySet<NodeId>;

/** A partition or a cover. */
export type Grouping =
  | readonly Community[]
  /** A result of `cluster` or `overlap`. */
  | { readonly communities: readonly Community[]; readonly unassigned?: readonly NodeId[] }
  /** A result of `cover`. */
  | { readonly cliques: readonly Community[] }
  /** Each vertex's label, or labels. */
  | ReadonlyMap<NodeId, Labels>
  | Readonly<Record<string, Labels>>
  /** The labels of the vertices 0, 1, 2 and so on. */
  | readonly CommunityLabel[]
  | (ArrayBufferView & ArrayLike<number>);

export interface Communities {
  communities: NodeId[][];
  /** The vertices that it names but puts in no community. */
  unassigned: NodeId[];
}

type Collection = readonly unknown[] | ReadonlySet<unknown>;

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set;
}

export function invalidGrouping(side: string, fault: string): MotifClusteringError {
  return new MotifClusteringError('INVALID_GROUPING', `The ${side} grouping ${fault}.`);
}

function checkId(id: unknown, side: string): NodeId {
  if (isNodeId(id)) return id;
  throw invalidGrouping(side, `names the vertex ${describe(id)}. A vertex id is a string or a finite number`);
}

function fromLists(lists: readonly unknown[], unassigned: unknown, side: string): Communities {
  const idsOf = (list: unknown): NodeId[] => {
    if (isCollection(list)) return Array.from(list, (id) => checkId(id, side));
    throw invalidGrouping(
      side,
      `has ${describe(list)} among its communities. Give each as an array of vertex ids`,
    );
  };
  return { communities: Array.from(lists, idsOf), unassigned: idsOf(unassigned ?? []) };
}

function fromLabels(entries: Iterable<readonly [unknown, unknown]>, side: string): Communities {
  const byLabel = new Map<unknown, NodeId[]>();
  const unassigned: NodeId[] = [];
  for (const [key, value] of entries) {
    const id = checkId(key, side);
    const labels = (isCollection(value) ? [...value] : [value]).filter(
      (label) => label !== null && label !== undefined,
    );
    if (labels.length === 0) unassigned.push(id);
    for (const label of labels) {
      if (!isNodeId(label) && typeof label !== 'boolean') {
        const fault = `gives ${describe(id)} the label ${describe(label)}`;
        throw invalidGrouping(side, `${fault}. A label is a string, a finite number or a boolean`);
      }
      if (!byLabel.has(label)) byLabel.set(label, []);
      byLabel.get(label)?.push(id);
    }
  }
  return { communities: [...byLabel.values()], unassigned };
}

/** Reads any `Grouping`. `side` names it in errors. */
export function readGrouping(grouping: unknown, side: string): Communities {
  if (Array.isArray(grouping)) {
    return grouping.some(isCollection) ? fromLists(grouping, [], side) : fromLabels(grouping.entries(), side);
  }
  if (grouping instanceof Map) return fromLabels(grouping, side);
  if (ArrayBuffer.isView(grouping) && 'entries' in grouping)
    return fromLabels((grouping as Int32Array).entries(), side);
  if (grouping instanceof Promise) throw invalidGrouping(side, 'is a promise. Await it first');
  if (!isRecord(grouping) || grouping instanceof Set) {
    throw invalidGrouping(
      side,
      `is ${describe(grouping)}. Give a result, an array of communities, or a Map of labels`,
    );
  }
  if (Array.isArray(grouping.communities)) return fromLists(grouping.communities, grouping.unassigned, side);
  if (Array.isArray(grouping.cliques)) {
    return grouping.features instanceof Map
      ? fromLabels(grouping.features, side)
      : fromLists(grouping.cliques, [], side);
  }
  return fromLabels(Object.entries(grouping), side);
}
