// A graph's vertex attributes, sorted into groupings and quantities.
import { isValue, vertexAttributes } from '../graph/attributes.js';
import type { VertexTable } from '../graph/vertex-table.js';
import type { GraphInput, NodeId } from '../types.js';

/** Each vertex's labels. */
export type KnownGrouping = Map<NodeId, string[]>;

/** Whole numbers with more values than this are a quantity, unless they count up as codes do. */
const FEW_VALUES = 12;
const NAMING = /^(label|name)$/i;

export interface Columns {
  /** The attributes that look like groupings, by name. */
  groupings: Map<string, KnownGrouping>;
  /** Every attribute that tells vertices apart, but for their names. Numbers are quantities. */
  columns: Map<string, ReadonlyMap<NodeId, number | string[]>>;
}

/** A list, or a value such as "1;2", puts a vertex in several groups. */
const labelsOf = (value: unknown): string[] =>
  [value].flat().flatMap((item) => (isValue(item) ? String(item).split(';') : []));

function isQuantity(values: readonly unknown[]): boolean {
  if (!values.every((value) => typeof value === 'number')) return false;
  const distinct = new Set(values);
  if (!values.every(Number.isInteger) || distinct.size > values.length / 2) return true;
  return distinct.size > FEW_VALUES && values.some((value) => value < 0 || value > distinct.size + 2);
}

export function findColumns(graph: GraphInput, vertices: VertexTable): Columns {
  const given = new Map<string, Map<NodeId, unknown>>();
  for (const [spelling, attributes] of vertexAttributes(graph)) {
    const id = vertices.ids[vertices.find(spelling) ?? -1] ?? spelling;
    for (const [name, value] of Object.entries(attributes)) {
      if (labelsOf(value).length > 0) given.set(name, (given.get(name) ?? new Map()).set(id, value));
    }
  }
  const found: Columns = { groupings: new Map(), columns: new Map() };
  for (const [name, values] of given) {
    const labels: KnownGrouping = new Map(Array.from(values, ([id, value]) => [id, labelsOf(value)]));
    const labelCount = new Set([...labels.values()].flat()).size;
    if (labelCount < 2) continue;
    if (isQuantity([...values.values()])) {
      found.columns.set(name, values as Map<NodeId, number>);
    } else if (labelCount <= labels.size / 2) {
      found.groupings.set(name, labels);
      found.columns.set(name, labels);
    } else if (!NAMING.test(name)) {
      found.columns.set(name, labels);
    }
  }
  return found;
}
