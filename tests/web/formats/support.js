import { MotifClusteringError, readGraph } from 'motif-clustering';
import { expect } from 'vitest';

/** A graph in one line, by labels: `a-b:2 b-c | d` has two edges and a lone vertex; arcs are `a>b`. */
export function sketch({ nodes, edges, directed }) {
  const names = new Map(nodes.map(({ id, label }) => [id, label ?? id]));
  const linked = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const links = edges.map(({ source, target, weight }) => {
    const link = `${names.get(source)}${directed ? '>' : '-'}${names.get(target)}`;
    return weight === undefined ? link : `${link}:${weight}`;
  });
  const lone = nodes.filter(({ id }) => !linked.has(id)).map(({ id }) => names.get(id));
  return [...links, ...(lone.length > 0 ? ['|', ...lone] : [])].join(' ');
}

/** Reads a graph, and checks that its `reading`, passed back as options, reads the same. */
export async function readTwice(source, options) {
  const graph = await readGraph(source, options);
  const again = await readGraph(source, JSON.parse(JSON.stringify(graph.reading)));
  expect({ ...again, warnings: [] }).toEqual({ ...graph, warnings: [] });
  return graph;
}

export const read = async (source, options) => sketch(await readTwice(source, options));

/** The code and the message of our error, as `CODE message`. */
export async function refusal(promise) {
  const error = await promise.then(
    (value) => expect.unreachable(`Resolved with ${JSON.stringify(value)}`),
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(MotifClusteringError);
  return `${error.code} ${error.message}`;
}
