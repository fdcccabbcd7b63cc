// A user's grouping, set against the vertices of a graph.
import { describe } from '../error.js';
import type { NodeId } from '../types.js';
import { invalidGrouping, readGrouping } from './grouping.js';
import type { VertexTable } from './vertex-table.js';

export interface PlacedGrouping {
  /** In the grouping's order, as vertices' numbers, ascending and without repeats. */
  communities: number[][];
  /** The graph's vertices that it does not name at all. */
  unnamed: NodeId[];
}

/** Reads a `Grouping` of a graph's vertices, and refuses one that names any other. */
export function placeGrouping(grouping: unknown, side: string, vertices: VertexTable): PlacedGrouping {
  const { communities, unassigned } = readGrouping(grouping, side);
  const isNamed = new Uint8Array(vertices.ids.length);
  const place = (id: NodeId): number => {
    const vertex = vertices.find(id);
    if (vertex === undefined)
      throw invalidGrouping(side, `names the vertex ${describe(id)}, which the graph lacks`);
    isNamed[vertex] = 1;
    return vertex;
  };
  unassigned.forEach(place);
  return {
    communities: communities.map((members) => [...new Set(members.map(place))].sort((a, b) => a - b)),
    unnamed: vertices.ids.filter((_, vertex) => !isNamed[vertex]),
  };
}

export interface PlacedPartition {
  /** For each vertex, the least vertex of its community. */
  labels: Uint32Array;
  /** The vertices that it put in no community. In `labels` each is alone. */
  leftOut: number[];
}

/** Reads a `Grouping` of a graph's vertices, and refuses one that overlaps. */
export function placePartition(grouping: unknown, side: string, vertices: VertexTable): PlacedPartition {
  const labels = Uint32Array.from(vertices.ids.keys());
  const isPlaced = new Uint8Array(labels.length);
  for (const members of placeGrouping(grouping, side, vertices).communities) {
    for (const vertex of members) {
      if (isPlaced[vertex]) {
        const fault = `has ${describe(vertices.ids[vertex])} in two communities, but only a partition has a cost`;
        throw invalidGrouping(side, `${fault}. Keep each vertex in one`);
      }
      isPlaced[vertex] = 1;
      labels[vertex] = members[0] as number;
    }
  }
  return { labels, leftOut: [...labels.keys()].filter((vertex) => !isPlaced[vertex]) };
}
