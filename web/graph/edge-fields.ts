// The ends, the weight and the direction of one edge, under the names that libraries and tables give them.
import { describe } from '../error.js';
import { isRecord } from '../options/checks.js';
import { invalidGraph, isNumeric } from './encoder.js';

export type AddEdge = (source: unknown, target: unknown, weight: unknown, isArc?: boolean) => void;

type Item = Record<string, unknown>;

/** Where the arrows of an edge of vis point, if they point one way. */
export function arrowOf({ arrows }: Item): 'to' | 'from' | undefined {
  const has = (end: string): boolean => {
    if (typeof arrows === 'string') return arrows.includes(end);
    const arrow = isRecord(arrows) && arrows[end];
    return isRecord(arrow) ? arrow.enabled !== false : Boolean(arrow);
  };
  const isForward = has('to') || has('middle');
  if (isForward === has('from')) return undefined;
  return isForward ? 'to' : 'from';
}

/** The headers of a table come in any case, and with blanks around them. */
const plainName = (key: string): string => key.trim().toLowerCase();

/** In a row of a table, a column of numbers that may be meant as the weight. */
export function otherNumberColumn(row: unknown): string | undefined {
  if (!isRecord(row)) return undefined;
  const isOther = (key: string): boolean => !/^(?:source|target|from|to|id|key|label|)$/.test(plainName(key));
  return Object.keys(row).find((key) => typeof row[key] === 'string' && isNumeric(row[key]) && isOther(key));
}

/** Hands each edge that it is given to `add`. */
export function edgeReader(add: AddEdge): (edge: unknown) => void {
  let index = -1;
  /** The first record's keys that are not plain, by their plain names. */
  let headers: Map<string, string> | undefined;

  function field(edge: Item, name: string): unknown {
    const key = headers?.size ? headers.get(name) : undefined;
    return key === undefined ? undefined : edge[key];
  }

  function weightOf(edge: Item): unknown {
    const held = edge.attributes ?? edge.data;
    const weight =
      edge.weight ?? edge.Weight ?? field(edge, 'weight') ?? (isRecord(held) ? held.weight : null);
    // A `value` that is a word is a label.
    const value = edge.value ?? field(edge, 'value');
    return weight ?? (isNumeric(value) ? value : undefined);
  }

  function readRecord(edge: Item): void {
    headers ??= new Map(
      Object.keys(edge).flatMap((key) => (key === plainName(key) ? [] : [[plainName(key), key] as const])),
    );
    if (edge.source !== undefined) {
      add(edge.source, edge.target ?? field(edge, 'target'), edge.weight ?? weightOf(edge));
      return;
    }
    const source = field(edge, 'source') ?? edge.from ?? field(edge, 'from');
    const target = edge.target ?? field(edge, 'target') ?? edge.to ?? field(edge, 'to');
    if (source === undefined && isRecord(edge.data) && 'source' in edge.data) {
      // Cytoscape keeps everything of an element under `data`.
      add(edge.data.source, edge.data.target, weightOf(edge.data));
      return;
    }
    const arrow = arrowOf(edge);
    const type = edge.type ?? field(edge, 'type');
    const isArc = arrow !== undefined || type === 'Directed' || type === 'directed';
    if (arrow === 'from') add(target, source, weightOf(edge), isArc);
    else add(source, target, weightOf(edge), isArc);
  }

  return (edge) => {
    index++;
    if (Array.isArray(edge) && (edge.length === 2 || edge.length === 3)) add(edge[0], edge[1], edge[2]);
    else if (isRecord(edge)) readRecord(edge);
    else {
      const forms = 'Give [source, target, weight?] or { source, target }, or a matrix as { matrix }.';
      throw invalidGraph(`Edge ${index} is ${describe(edge)}. ${forms}`);
    }
  };
}
