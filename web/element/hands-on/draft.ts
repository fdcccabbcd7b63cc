// A student's graph and partition, and the changes that they can make. No change alters its draft.
import { vertexAttributes } from '../../graph/attributes.js';
import { decodeEdges } from '../../graph/decode.js';
import { encodeGraph } from '../../graph/encode.js';
import type { GraphEdge, GraphInput, NodeId } from '../../types.js';

export interface Draft {
  readonly graph: {
    readonly nodes: { id: NodeId; attributes: Record<string, unknown> }[];
    readonly edges: GraphEdge[];
    readonly directed: boolean;
  };
  /** An emptied community keeps its place, so that no other changes its number. A vertex in none is alone. */
  readonly communities: readonly (readonly NodeId[])[];
}

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** With every vertex alone. */
export function draftOf(graph: GraphInput): Draft {
  const { wire, vertices } = encodeGraph(graph);
  const known = new Map(Array.from(vertexAttributes(graph), ([id, attributes]) => [String(id), attributes]));
  const nodes = vertices.ids.map((id) => ({ id, attributes: known.get(String(id)) ?? {} }));
  const edges = decodeEdges(wire, vertices.ids);
  return { graph: { nodes, edges, directed: wire.directed }, communities: [] };
}

/** Its graph, for a listener that may change it, as d3-force does. */
export const copyOf = ({ graph: { nodes, edges, directed } }: Draft): Draft['graph'] => ({
  nodes: nodes.map((node) => ({ ...node })),
  edges: edges.map((edge) => ({ ...edge })),
  directed,
});

/** The draft's communities, and one for each vertex that is alone. */
export function partitionOf({ graph, communities }: Draft): NodeId[][] {
  const placed = new Set(communities.flat());
  const alone = graph.nodes.filter(({ id }) => !placed.has(id)).map(({ id }) => [id]);
  return [...communities.filter(({ length }) => length > 0).map((members) => [...members]), ...alone];
}

/** −1 for a vertex that is in none. */
export const communityOf = ({ communities }: Draft, id: NodeId): number =>
  communities.findIndex((members) => members.includes(id));

/** To the community of that index, or with −1 to none. */
export function moveVertex(draft: Draft, id: NodeId, to: number): Draft {
  const communities = Array.from({ length: Math.max(draft.communities.length, to + 1) }, (_, index) => {
    const others = draft.communities[index]?.filter((member) => member !== id) ?? [];
    return index === to ? [...others, id] : others;
  });
  return { ...draft, communities };
}

/** Each new community takes the number of an old one that it overlaps, so that few vertices change colour. */
export function regroup(draft: Draft, partition: readonly (readonly NodeId[])[]): Draft {
  const communities = draft.communities.map((): readonly NodeId[] => []);
  for (const members of partition) {
    const shares = communities.map((taken, index) =>
      taken.length > 0 ? -1 : members.filter((id) => communityOf(draft, id) === index).length,
    );
    const most = Math.max(-1, ...shares);
    communities[most < 0 ? communities.length : shares.indexOf(most)] = members;
  }
  return { ...draft, communities };
}

/** A letter among letters, and otherwise a number. */
export function freeId({ graph: { nodes } }: Draft): NodeId {
  const used = new Set(nodes.map(({ id }) => String(id)));
  const isLettered = used.size > 0 && [...used].every((id) => LETTERS.includes(id));
  let number = 1;
  while (used.has(String(number))) number++;
  return (isLettered && LETTERS.find((letter) => !used.has(letter))) || number;
}

export function addVertex(draft: Draft, id: NodeId): Draft {
  return { ...draft, graph: { ...draft.graph, nodes: [...draft.graph.nodes, { id, attributes: {} }] } };
}

export function removeVertex(draft: Draft, id: NodeId): Draft {
  const nodes = draft.graph.nodes.filter((node) => node.id !== id);
  const edges = draft.graph.edges.filter(({ source, target }) => source !== id && target !== id);
  return { ...moveVertex(draft, id, -1), graph: { ...draft.graph, nodes, edges } };
}

const joins = ({ source, target }: GraphEdge, from: NodeId, to: NodeId, directed: boolean): boolean =>
  (source === from && target === to) || (!directed && source === to && target === from);

export const hasEdge = ({ graph }: Draft, from: NodeId, to: NodeId): boolean =>
  graph.edges.some((edge) => joins(edge, from, to, graph.directed));

/** Removes the edge with its repeats, or adds it if it is not there. */
export function toggleEdge(draft: Draft, edge: GraphEdge): Draft {
  const { graph } = draft;
  const others = graph.edges.filter((other) => !joins(other, edge.source, edge.target, graph.directed));
  const edges = others.length < graph.edges.length ? others : [...others, edge];
  return { ...draft, graph: { ...graph, edges } };
}
