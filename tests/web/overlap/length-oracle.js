// The description length of docs/overlap.md, pair by pair, with no code in common with the product.
import { range } from '../support/graphs.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const logFactorial = (count) => sum(range(count).map((at) => Math.log(at + 1)));
const logChoose = (total, part) => logFactorial(total) - logFactorial(part) - logFactorial(total - part);
const deviance = (seen, expected) => (seen > 1e-12 ? seen * Math.log(seen / expected) : 0) - seen + expected;

/** The edges of positive weight, each with the number of observations that it counts as. */
export function observations(graph, motifs) {
  const edges = graph.edges.map(([u, v, weight = 1]) => [u, v, weight]).filter(([, , weight]) => weight > 0);
  const adjacent = new Set(edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  const triangles = edges.map(
    ([u, v]) => graph.nodes.filter((w) => adjacent.has(`${u} ${w}`) && adjacent.has(`${v} ${w}`)).length,
  );
  const mean = motifs === 'edges+triangles' ? sum(triangles) / edges.length : 0;
  const capped = range(10).reduce(
    (given) => given.map((weight) => Math.min(weight, (5 * sum(given)) / given.length)),
    edges.map(([, , weight]) => weight),
  );
  const weights = capped.map((weight, at) => weight * (mean > 0 ? 1 + triangles[at] / mean : 1));
  const scale = sum(weights) / sum(weights.map((weight) => weight ** 2));
  return edges.map(([u, v], at) => [u, v, weights[at] * scale]);
}

/** `membership` maps each vertex to its communities. */
export function lengthOf(edges, membership, sharingCharge) {
  const degrees = new Map();
  for (const [u, v, weight] of edges) {
    for (const end of [u, v]) degrees.set(end, (degrees.get(end) ?? 0) + weight);
  }
  const vertices = [...degrees.keys()];
  const communities = [...new Set(vertices.flatMap((vertex) => membership.get(vertex)))];
  if (communities.length === 0) return 0;
  const count = (vertex) => membership.get(vertex).length;
  const common = (u, v) => membership.get(u).filter((community) => membership.get(v).includes(community));
  const tally = () => new Map(communities.map((community) => [community, 0]));

  const [seen, mass] = [tally(), tally()];
  let [allMass, assignedMass] = [0, 0];
  for (const [at, u] of vertices.entries()) {
    for (const v of vertices.slice(at + 1)) {
      const product = degrees.get(u) * degrees.get(v);
      allMass += product;
      if (count(u) > 0 && count(v) > 0) assignedMass += product;
      for (const c of common(u, v)) mass.set(c, mass.get(c) + product / count(u) / count(v));
    }
  }
  let saving = 0;
  for (const [u, v, weight] of edges) {
    const shared = common(u, v);
    for (const c of shared) seen.set(c, seen.get(c) + weight / shared.length);
    if (shared.length > 0) saving += weight * Math.log(shared.length / count(u) / count(v));
  }
  const m = sum(edges.map(([, , weight]) => weight));
  const expected = communities.map((c) => (m * mass.get(c)) / allMass);
  for (const [at, c] of communities.entries()) {
    if (seen.get(c) > expected[at]) saving += deviance(seen.get(c), expected[at]);
  }
  const strays = edges.filter(([u, v]) => count(u) > 0 && count(v) > 0 && common(u, v).length === 0);
  const between = [sum(strays.map(([, , weight]) => weight)), (m * assignedMass) / allMass - sum(expected)];
  if (between[0] < between[1]) saving += deviance(...between);

  const assigned = vertices.filter((vertex) => count(vertex) > 0);
  const total = sum(assigned.map(count));
  const sizes = communities.map(
    (c) => assigned.filter((vertex) => membership.get(vertex).includes(c)).length,
  );
  const naming =
    logChoose(vertices.length, assigned.length) +
    logChoose(total - 1, assigned.length - 1) +
    logChoose(total - 1, communities.length - 1) +
    logFactorial(total) -
    sum([...sizes, ...assigned.map(count), communities.length].map(logFactorial));
  const sharing = sum(assigned.map((v) => sharingCharge * degrees.get(v) * Math.log(count(v))));
  return naming + sharing + (communities.length * Math.log(1 + m)) / 2 - saving;
}
