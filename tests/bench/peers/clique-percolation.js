// Clique percolation (Palla, Derényi, Farkas and Vicsek 2005), by way of the maximal cliques.

/** Bron and Kerbosch's listing, with a pivot. Undefined if there are more than `most`. */
export function maximalCliques({ nodes, edges }, most = 50_000) {
  const around = new Map(nodes.map((node) => [node, new Set()]));
  for (const [u, v] of edges) {
    around.get(u).add(v);
    around.get(v).add(u);
  }
  const cliques = [];
  const near = (vertex, others) => others.filter((other) => around.get(vertex).has(other));
  const extend = (clique, open, closed) => {
    if (open.length + closed.length === 0) cliques.push(clique);
    if (open.length === 0 || cliques.length > most) return;
    const reaches = [...open, ...closed].map((pivot) => near(pivot, open));
    const skipped = new Set(reaches.reduce((best, reach) => (reach.length > best.length ? reach : best)));
    for (const vertex of open.filter((other) => !skipped.has(other))) {
      extend([...clique, vertex], near(vertex, open), near(vertex, closed));
      open.splice(open.indexOf(vertex), 1);
      closed.push(vertex);
    }
  };
  const done = new Set();
  for (const vertex of nodes) {
    const others = [...around.get(vertex)];
    extend(
      [vertex],
      others.filter((other) => !done.has(other)),
      others.filter((other) => done.has(other)),
    );
    done.add(vertex);
  }
  return cliques.length > most ? undefined : cliques;
}

/** A community is the union of cliques of k or more vertices that are chained by sharing k − 1. */
export function percolate(cliques, k) {
  const waiting = new Set(cliques.filter((clique) => clique.length >= k));
  const holding = new Map();
  for (const clique of waiting) {
    for (const vertex of clique) holding.set(vertex, (holding.get(vertex) ?? new Set()).add(clique));
  }
  const communities = [];
  for (const first of waiting) {
    const chain = [];
    const take = (clique) => {
      chain.push(clique);
      waiting.delete(clique);
      for (const vertex of clique) holding.get(vertex).delete(clique);
    };
    take(first);
    for (const clique of chain) {
      const shared = new Map();
      for (const vertex of clique) {
        for (const other of holding.get(vertex)) shared.set(other, (shared.get(other) ?? 0) + 1);
      }
      for (const [other, count] of shared) if (count >= k - 1) take(other);
    }
    communities.push([...new Set(chain.flat())]);
  }
  return communities;
}
