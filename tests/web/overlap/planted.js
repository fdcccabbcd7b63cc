// Graphs with a planted cover, after Lancichinetti and Fortunato (2009).
import { range, seededRandom, shuffled } from '../support/graphs.js';

/** Pairs up stubs at random, and draws again for those that made a loop or a repeat. */
function wire(stubs, edges, allowed, random) {
  let waiting = stubs;
  for (let round = 0; round < 30; round++) {
    const drawn = shuffled(waiting, random);
    waiting = drawn.splice(0, drawn.length % 2);
    while (drawn.length > 0) {
      const [u, v] = drawn.splice(-2).sort((a, b) => a - b);
      if (u !== v && allowed(u, v) && !edges.has(`${u} ${v}`)) edges.set(`${u} ${v}`, [u, v]);
      else waiting.push(u, v);
    }
  }
}

/**
 * A share `shared` of the vertices are in `memberships` groups each, and divide their inner edges evenly among
 * them. `mixing` is the share of a vertex's edges that lie in none of its groups. Degrees and sizes follow
 * power laws within their ranges. The groups are in `truth`.
 */
export function plantedCover({
  count = 1000,
  degrees: [least, most] = [10, 50],
  sizes: [smallest, largest] = [20, 100],
  mixing = 0.2,
  shared = 0.2,
  memberships = 2,
  seed = 1,
}) {
  const random = seededRandom(seed);
  const nodes = range(count);
  const wanted = nodes.map((vertex) => (vertex < shared * count ? memberships : 1));
  const places = [];
  const truth = [];
  for (let left = wanted.reduce((sum, each) => sum + each); left > 0; truth.push([])) {
    const drawn = Math.round(smallest * (largest / smallest) ** random());
    const size = left - drawn < smallest ? left : drawn;
    places.push(...Array(size).fill(truth.length));
    left -= size;
  }
  const free = shuffled(places, random);
  const groupsOf = nodes.map(() => []);
  for (const vertex of nodes) {
    for (let taken = 0; taken < wanted[vertex]; taken++) {
      const place = free.findLastIndex((group) => !groupsOf[vertex].includes(group));
      if (place >= 0) groupsOf[vertex].push(...free.splice(place, 1));
    }
    for (const group of groupsOf[vertex]) truth[group].push(vertex);
  }

  const degrees = nodes.map(() => 1 / (1 / least - random() * (1 / least - 1 / most)));
  const stubs = (vertex, share) => Array(Math.floor(degrees[vertex] * share + random())).fill(vertex);
  const edges = new Map();
  for (const group of truth) {
    const inner = group.flatMap((vertex) => stubs(vertex, (1 - mixing) / groupsOf[vertex].length));
    wire(inner, edges, () => true, random);
  }
  const outer = nodes.flatMap((vertex) => stubs(vertex, mixing));
  wire(outer, edges, (u, v) => !groupsOf[u].some((group) => groupsOf[v].includes(group)), random);
  return { nodes, edges: [...edges.values()], truth };
}
