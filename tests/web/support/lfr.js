// Benchmark graphs after Lancichinetti, Fortunato and Radicchi (2008): power-law degrees and group sizes.
import { range, seededRandom, shuffled } from './graphs.js';

/** Draws from a density proportional to x^−exponent on [least, most]. */
function powerLaw(exponent, least, most, random) {
  if (exponent === 1) return least * (most / least) ** random();
  const [low, high] = [least ** (1 - exponent), most ** (1 - exponent)];
  return (low + random() * (high - low)) ** (1 / (1 - exponent));
}

function drawDegrees(count, meanDegree, maxDegree, random) {
  const meanFrom = (least) => Math.log(maxDegree / least) / (1 / least - 1 / maxDegree);
  let least = 1;
  while (meanFrom(least) < meanDegree) least += 0.01;
  return range(count).map(() => Math.round(powerLaw(2, least, maxDegree, random)));
}

function drawSizes(count, [least, most], random) {
  const sizes = [];
  let left = count;
  while (left >= least) {
    sizes.push(Math.min(left, Math.round(powerLaw(1, least, most, random))));
    left -= sizes.at(-1);
  }
  for (; left > 0; left--) sizes[left % sizes.length]++;
  return sizes;
}

/** Those who need the most neighbours choose first, among the places in groups that are large enough. */
function fillGroups(sizes, innerDegrees, random) {
  const groups = sizes.map(() => []);
  const places = shuffled(
    sizes.flatMap((size, group) => Array(size).fill(group)),
    random,
  );
  for (const vertex of range(places.length).sort((u, v) => innerDegrees[v] - innerDegrees[u])) {
    const fitting = places.findIndex((group) => sizes[group] > innerDegrees[vertex]);
    groups[places.splice(Math.max(0, fitting), 1)[0]].push(vertex);
  }
  return groups;
}

/** Pairs up stubs at random. A pair that is not allowed breaks up another, and all four try again. */
function wire(vertices, degrees, allowed, random) {
  const edges = new Map();
  let stubs = vertices.flatMap((vertex) => Array(degrees[vertex]).fill(vertex));
  for (let round = 200; round > 0 && stubs.length > 1; round--) {
    const waiting = shuffled(stubs, random);
    stubs = waiting.splice(0, waiting.length % 2);
    while (waiting.length > 0) {
      const pair = waiting.splice(-2).sort((u, v) => u - v);
      if (pair[0] !== pair[1] && allowed(...pair) && !edges.has(`${pair}`)) edges.set(`${pair}`, pair);
      else stubs.push(...pair);
    }
    if (round === 1 || stubs.length < 2) break;
    for (const key of shuffled([...edges.keys()], random).slice(0, stubs.length / 8 + 1)) {
      stubs.push(...edges.get(key));
      edges.delete(key);
    }
  }
  return [...edges.values()];
}

/** `mixing` is the share of a vertex's edges that leave its group. The groups are in `truth`. */
export function lfrGraph({
  mixing,
  seed = 1,
  count = 1000,
  meanDegree = 20,
  maxDegree = 50,
  groupSizes = [20, 100],
}) {
  const random = seededRandom(seed);
  const degrees = drawDegrees(count, meanDegree, maxDegree, random);
  const inner = degrees.map((degree) => Math.floor(degree * (1 - mixing) + random()));
  const outer = degrees.map((degree, vertex) => degree - inner[vertex]);
  const truth = fillGroups(drawSizes(count, groupSizes, random), inner, random);
  const groupOf = new Map(truth.flatMap((group, index) => group.map((vertex) => [vertex, index])));
  const edges = [
    ...truth.flatMap((group) => wire(group, inner, () => true, random)),
    ...wire(range(count), outer, (u, v) => groupOf.get(u) !== groupOf.get(v), random),
  ];
  return { nodes: range(count), edges, truth };
}
