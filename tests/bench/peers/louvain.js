import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import { seededRandom } from '../../web/support/graphs.js';

/** A simple undirected graphology graph, without weights. */
export function toGraphology({ nodes, edges }) {
  const graph = new Graph({ type: 'undirected', allowSelfLoops: false });
  for (const node of nodes) graph.addNode(node);
  for (const [source, target] of edges) if (source !== target) graph.mergeEdge(source, target);
  return graph;
}

/** `{ communities: { [node]: number }, modularity, count }` of a graphology graph. */
export const runLouvain = (graph, seed) => louvain.detailed(graph, { rng: seededRandom(seed) });
