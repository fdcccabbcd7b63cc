// The certificate's settings, checked, with vertices in place of ids.
import { describe } from '../error.js';
import { isNodeId, VertexTable } from '../graph/vertex-table.js';
import { motifCatalogue } from '../model/catalogue.js';
import { choice, distinct, list, need, real, record, whole } from './checks.js';

const WEIGHTS = ['degree', 'directed', 'bipartite', 'paper', 'classic', 'signed'] as const;
const FIELDS = ['weights', 'resolution', 'edgeWeights', 'edgeRelevance', 'motifs', 'tuples', 'constraints'];

export interface Similarity {
  weight: number;
  relevance: number;
}

export interface Motif extends Similarity {
  otherWeight: number;
  directed: boolean;
  size: number;
  /** On the vertices 0 to size − 1. */
  edges: number[][];
}

export interface Constraints {
  together: number[][];
  apart: number[][];
  minSize: number;
  maxSize: number;
  count: number | undefined;
}

export interface Settings {
  weights: (typeof WEIGHTS)[number];
  resolution: number;
  edgeWeights: boolean;
  edgeRelevance: number;
  motifs: Motif[];
  tuples: (Similarity & { vertices: number[] })[];
  constraints: Constraints | undefined;
}

export function verticesOf(ids: unknown, what: string, table: VertexTable): number[] {
  return Array.from(list(ids, what), (id) => {
    const vertex = isNodeId(id) ? table.find(id) : undefined;
    if (vertex === undefined) need(false, `${what} names ${describe(id)}, which is no vertex of the graph.`);
    return vertex;
  });
}

function readSimilarity({ weight = 1, relevance = 1 }: Record<string, unknown>): Similarity {
  return { weight: real(weight, 'A similarity', 1), relevance: real(relevance, 'A relevance', 1e40) };
}

function readMotif([name, given]: [string, unknown]): Motif {
  const what = `Motif ${describe(name)}`;
  const fields = ['relevance', 'weight', 'otherWeight', 'edges', 'directed'];
  const own = typeof given === 'number' ? { relevance: given } : record(given, what, fields);
  need(own.edges !== undefined || own.directed === undefined, `${what} has 'directed' but no 'edges'.`);
  const named = motifCatalogue.find((motif) => motif.name === name || motif.aliases.includes(name));
  const { edges: drawn, directed = false } = own.edges === undefined && named ? named : own;
  const table = new VertexTable();
  const edges = Array.from(list(drawn, `${what}'s edges`), (edge) => {
    const ends = list(edge, `${what}'s edge`);
    need(
      ends.length === 2 && isNodeId(ends[0]) && isNodeId(ends[1]),
      `${what}'s edges must be pairs of ids.`,
    );
    return distinct([table.add(ends[0]), table.add(ends[1])], `${what}'s edge`);
  });
  return {
    ...readSimilarity(own),
    otherWeight: real(own.otherWeight ?? 0.5, 'A similarity', 1),
    directed: choice(directed, `${what}'s 'directed'`, [true, false]),
    size: whole(table.ids.length, `${what}'s size`, 2, 5),
    edges,
  };
}

function readConstraints(given: unknown, table: VertexTable): Constraints {
  const own = record(given, "'constraints'", ['together', 'apart', 'minSize', 'maxSize', 'count']);
  const lists = (name: string): number[][] =>
    Array.from(list(own[name] ?? [], `'${name}'`), (ids) => verticesOf(ids, `A list in '${name}'`, table));
  const count = own.count === undefined ? undefined : whole(own.count, "'count'", 1);
  const total = table.ids.length;
  let minSize = whole(own.minSize ?? 1, "'minSize'", 1);
  let maxSize = Math.min(total, whole(own.maxSize ?? Number.MAX_SAFE_INTEGER, "'maxSize'", 1));
  if (count !== undefined) {
    // A community has what the others leave.
    maxSize = Math.min(maxSize, total - (count - 1) * minSize);
    minSize = Math.max(minSize, total - (count - 1) * maxSize);
  }
  return { together: lists('together'), apart: lists('apart'), minSize, maxSize, count };
}

/** Whether the partition with these labels keeps the sizes and the count. */
export function keepsSizes({ minSize, maxSize, count }: Constraints, labels: number[]): boolean {
  const sizes = new Map<number, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  return (
    (count ?? sizes.size) === sizes.size &&
    [...sizes.values()].every((size) => size >= minSize && size <= maxSize)
  );
}

export function readSettings(given: unknown, table: VertexTable): Settings {
  const own = record(given, "'settings'", FIELDS);
  const weights = choice(own.weights, "'weights'", WEIGHTS);
  const isFixed = weights === 'classic' || weights === 'signed';
  need(!isFixed || own.resolution === undefined, `'${weights}' weights have no resolution.`);
  const motifs = Object.entries(record(own.motifs, "'motifs'"));
  whole(motifs.length, 'The number of motifs', 0, 64);
  return {
    weights,
    resolution: isFixed ? 0 : real(own.resolution, "'resolution'", 1e12),
    edgeWeights: choice(own.edgeWeights, "'edgeWeights'", [true, false]),
    edgeRelevance: real(own.edgeRelevance ?? 1, "'edgeRelevance'", 1e40),
    motifs: motifs.map(readMotif),
    tuples: Array.from(list(own.tuples ?? [], "'tuples'"), (given) => {
      const tuple = record(given, 'A tuple', ['nodes', 'weight', 'relevance']);
      const vertices = distinct(verticesOf(tuple.nodes, 'A tuple', table), 'A tuple');
      need(vertices.length >= 2, 'A tuple has fewer than two vertices.');
      return { ...readSimilarity(tuple), vertices };
    }),
    constraints: own.constraints === undefined ? undefined : readConstraints(own.constraints, table),
  };
}
