export const edgeList = (edges) => edges.map((edge) => edge.join(' ')).join('\n');

export const cliqueEdges = (ids) => ids.flatMap((a, index) => ids.slice(index + 1).map((b) => [a, b]));

export const LEFT = ['Ann', 'Bo', 'Cy', 'Di', 'Ed'];
export const RIGHT = ['Flo', 'Gus', 'Hal', 'Ivy'];

/** Two cliques and one edge between them. */
export const BARBELL = [...cliqueEdges(LEFT), ...cliqueEdges(RIGHT), ['Ed', 'Flo']];

/** A graph without structure, whose optimum no solver proves while a test waits. */
export function tangle(vertexCount, edgeCount) {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state % vertexCount;
  };
  const edges = new Map();
  while (edges.size < edgeCount) {
    const [a, b] = [draw(), draw()];
    if (a < b) edges.set(`${a} ${b}`, [a, b]);
  }
  return [...edges.values()];
}
