import { MotifClusteringError } from '../../error.js';
import { vertexAttributes } from '../../graph/attributes.js';
import { forEachEdge } from '../../graph/decode.js';
import { encodeGraph } from '../../graph/encode.js';
import type { GraphInput, NodeId } from '../../types.js';
import { shortened } from '../../words.js';
import type { Point } from '../geometry.js';

const MAX_DRAWN_VERTICES = 20_000;
const MAX_DRAWN_EDGES = 200_000;
const MAX_LABEL_LENGTH = 32;

export interface Vertex {
  readonly index: number;
  readonly id: NodeId;
  name: string;
  readonly neighbors: Set<Vertex>;
  /** Where it is in the unzoomed picture, and where it is heading. */
  at: Point;
  goal: Point;
}

export interface Link {
  readonly source: Vertex;
  readonly target: Vertex;
  weight: number;
}

/** A graph as the view holds it: in the order of its ids, without loops or repeats. */
export interface Network {
  readonly vertices: readonly Vertex[];
  readonly links: readonly Link[];
  readonly directed: boolean;
  readonly isSigned: boolean;
  /** The vertices that these ids name; unknown ones are skipped. */
  pick(ids: readonly NodeId[]): Vertex[];
}

/** A name as short as a picture can hold. */
export const labelOf = ({ name }: Vertex): string => shortened(name, MAX_LABEL_LENGTH);

/** What each vertex that has a `label` or a `name` is called, by its id as text. */
export function namesOf(graph: GraphInput): Map<string, string> {
  const names = new Map<string, string>();
  for (const [id, { label, Label, name, Name }] of vertexAttributes(graph)) {
    const text = label ?? Label ?? name ?? Name;
    if (typeof text === 'string' && text.trim()) names.set(String(id), text);
  }
  return names;
}

export function toNetwork(graph: GraphInput): Network {
  const { wire, vertices: table } = encodeGraph(graph);
  const edgeCount = wire.ends.length / 2;
  if (wire.vertexCount > MAX_DRAWN_VERTICES || edgeCount > MAX_DRAWN_EDGES) {
    const limit = `${MAX_DRAWN_VERTICES} vertices and ${MAX_DRAWN_EDGES} edges`;
    const message = `The graph is too large to draw: the limit is ${limit}. The solvers still take it.`;
    throw new MotifClusteringError('TOO_LARGE', message);
  }

  const names = namesOf(graph);
  const vertices = table.ids.map((id, index): Vertex => {
    const name = names.get(String(id)) ?? String(id);
    return { index, id, name, neighbors: new Set(), at: { x: 0, y: 0 }, goal: { x: 0, y: 0 } };
  });

  const links = new Map<number, Link>();
  forEachEdge(wire, (u, v, weight) => {
    if (u === v) return;
    const ends = wire.directed || u < v ? [u, v] : [v, u];
    const [source, target] = ends.map((index) => vertices[index]) as [Vertex, Vertex];
    const key = source.index * vertices.length + target.index;
    const earlier = links.get(key)?.weight;
    links.set(key, {
      source,
      target,
      weight: weight === undefined ? (earlier ?? 1) : (earlier ?? 0) + weight,
    });
    source.neighbors.add(target);
    target.neighbors.add(source);
  });

  return {
    vertices,
    links: Array.from(Float64Array.from(links.keys()).sort(), (key) => links.get(key) as Link),
    directed: wire.directed,
    isSigned: wire.weights.some((weight) => weight < 0),
    pick: (ids) => ids.flatMap((id) => vertices[table.find(id) ?? -1] ?? []),
  };
}
