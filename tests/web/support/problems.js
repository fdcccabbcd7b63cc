// Seeded small problems for `cluster`, as { graph, options }.
import { motifCatalogue } from 'motif-clustering';
import { randomGraph, range, seededRandom, shuffled } from './graphs.js';

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** Round values make ties and integer costs; the others make neither. */
const similarity = (random) => pick([0, 0.25, 0.5, 0.75, 1, 1, random(), random()], random);

function smallGraph(random, directed = false) {
  return randomGraph(
    3 + Math.floor(random() ** 0.5 * 7),
    (directed ? 0.1 : 0.2) + 0.55 * random(),
    random,
    directed,
  );
}

function pairOptions(weights, random) {
  if (weights === 'paper') return { weights, resolution: 0.5 * random() };
  if (weights === 'classic' || weights === 'signed') return { weights };
  return { weights, resolution: pick([1, 3 * random()], random) };
}

function withWeights(graph, weight) {
  return { ...graph, edges: graph.edges.map(([u, v]) => [u, v, weight()]) };
}

function randomMotifs(directed, random) {
  const links = [
    { edges: [[0, 1]] },
    {
      edges: [
        [0, 1],
        [1, 0],
      ],
      directed,
    },
  ];
  const common = motifCatalogue.filter((motif) => ['triangle', 'wedge'].includes(motif.name));
  const usable = motifCatalogue.filter((motif) => directed || !motif.directed);
  return Object.fromEntries(
    range(1 + Math.floor(3 * random())).map((index) => {
      const motif = pick(pick([links, common, usable, usable], random), random);
      const options = {
        relevance: pick([1, 2 * random(), 0.2 * random()], random),
        weight: similarity(random),
      };
      if (random() < 0.4) options.otherWeight = 0.5 + (random() - 0.6) * pick([0.1, 0.8], random);
      return motif.name ? [motif.name, options] : [`link${index}`, { ...options, ...motif }];
    }),
  );
}

function randomTuples(nodes, count, largest, random) {
  return range(count).map(() => ({
    nodes: shuffled(nodes, random).slice(0, 2 + Math.floor(random() * (largest - 1))),
    weight: similarity(random),
    ...(random() < 0.5 && { relevance: 4 * random() }),
  }));
}

/** Sparse ones fall into components, whose sides must be matched. */
function twoModeGraph(random, directed) {
  const sides = range(5 + Math.floor(5 * random())).map(() => random() < 0.5);
  const density = (directed ? 0.15 : 0.25) + 0.6 * random();
  return randomGraph(sides.length, (u, v) => (sides[u] === sides[v] ? 0 : density), random, directed);
}

/** Options and weights of every kind around one of the null models that have an outward and an inward degree. */
function oriented(weights, plain, random) {
  const repeated = {
    ...plain,
    edges: plain.edges.flatMap((edge) => (random() < 0.1 ? [edge, edge] : [edge])),
  };
  const weight = pick([undefined, () => Math.floor(4 * random()), () => 10 ** (3 * random())], random);
  const graph = weight ? withWeights(repeated, weight) : repeated;
  const options = {
    ...pairOptions(weights, random),
    motifs: random() < 0.6 ? {} : randomMotifs(graph.directed, random),
    tuples: randomTuples(graph.nodes, pick([0, 0, 0, 3], random), 3, random),
    edgeWeights: random() < 0.8,
  };
  return { graph, options };
}

const families = {
  'edges and triangles': (random) => ({
    graph: smallGraph(random),
    options: {
      ...pairOptions(pick(['paper', 'classic', 'degree'], random), random),
      motifs: pick([{}, { triangle: 1 }, { triangle: 3 * random() }], random),
    },
  }),

  'signed and weighted edges': (random) => {
    const weights = pick(['signed', 'signed', 'degree'], random);
    const draw = pick([() => Math.floor(4 * random()), () => 3 * random()], random);
    const weight = () => (weights === 'signed' && random() < 0.45 ? -draw() : draw());
    const graph = withWeights(randomGraph(6 + Math.floor(4 * random()), 0.4 + random(), random), weight);
    const motifs = pick([{}, {}, { triangle: random() }], random);
    return { graph, options: { ...pairOptions(weights, random), motifs, edgeWeights: random() < 0.8 } };
  },

  'mixed motifs and tuples': (random) => {
    const graph = smallGraph(random, random() < 0.4);
    const options = {
      ...pairOptions(pick(['paper', 'classic', 'degree', 'signed'], random), random),
      motifs: randomMotifs(graph.directed, random),
      tuples: randomTuples(graph.nodes, pick([0, 0, 2, 8], random), 4, random),
    };
    return { graph, options };
  },

  hypergraphs: (random) => {
    const nodes = range(5 + Math.floor(5 * random()));
    const tuples = randomTuples(
      nodes,
      4 + Math.floor(30 * random()),
      pick([3, 4, nodes.length], random),
      random,
    );
    return { graph: { nodes, edges: [] }, options: { weights: pick(['paper', 'signed'], random), tuples } };
  },

  // Dense and without structure, so that the LP leaves a gap and cuts and branching must close it.
  'frustrated graphs': (random) => {
    const count = 10 + Math.floor(3 * random());
    if (random() < 0.4) {
      const motifs = pick([{}, {}, { triangle: 0.5 }, { wedge: { relevance: 0.5, weight: 0 } }], random);
      return { graph: randomGraph(count, 0.5, random), options: { weights: 'classic', motifs } };
    }
    const size = pick([() => 1, () => 0.5 * Math.ceil(6 * random()), () => 1 + 0.001 * random()], random);
    const graph = withWeights(randomGraph(count, 0.9, random), () => (random() < 0.45 ? -size() : size()));
    return { graph, options: { weights: 'signed' } };
  },

  // What data reductions look for: vertices with the same neighbours, and ones that hang by an edge.
  'twins and pendants': (random) => {
    const core = randomGraph(5, 0.55, random);
    const original = range(9).map((vertex) => (vertex < 5 ? vertex : pick(core.nodes, random)));
    const joined = (u, v) =>
      u === v || core.edges.some(([a, b]) => a === Math.min(u, v) && b === Math.max(u, v));
    const { edges } = randomGraph(9, (u, v) => (joined(original[u], original[v]) ? 0.95 : 0.02), random);
    const graph = {
      nodes: range(11),
      edges: [...edges, ...[9, 10].map((leaf) => [pick(range(leaf), random), leaf])],
    };
    const options = {
      ...pairOptions(pick(['paper', 'classic', 'degree'], random), random),
      motifs: pick([{}, {}, { triangle: { weight: similarity(random) } }], random),
      tuples: randomTuples(graph.nodes, pick([0, 2], random), 3, random),
    };
    return { graph, options };
  },

  'directed weights': (random) => oriented('directed', smallGraph(random, random() < 0.95), random),

  'bipartite weights': (random) => oriented('bipartite', twoModeGraph(random, random() < 0.2), random),

  'edge relevances': (random) => {
    const weights = pick(['degree', 'degree', 'directed', 'bipartite', 'paper', 'classic', 'signed'], random);
    const directed = weights === 'directed' || random() < 0.2;
    const graph = (weights === 'bipartite' ? twoModeGraph : smallGraph)(random, directed);
    const options = {
      ...pairOptions(weights, random),
      edgeRelevance: pick([0, 0, 0.5, 3 * random()], random),
      motifs: { wedge: random() < 0.4 ? random() : 0, triangle: 1, ...randomMotifs(directed, random) },
      tuples: randomTuples(graph.nodes, pick([0, 0, 3], random), 3, random),
    };
    return { graph, options };
  },

  'extreme scales': (random) => {
    const weights = pick(['signed', 'degree'], random);
    const unit = pick([1e-200, 1e-12, 1e-6, 1, 1e9, 1e20], random);
    const decades = pick([1, 4, 9], random);
    const size = () => unit * 10 ** (decades * random());
    const graph = withWeights(smallGraph(random), () =>
      weights === 'signed' && random() < 0.45 ? -size() : size(),
    );
    const motifs = pick(
      [{}, { wedge: { relevance: size(), weight: similarity(random) } }, { triangle: size() }],
      random,
    );
    return { graph, options: { ...pairOptions(weights, random), motifs } };
  },
};

export const familyNames = Object.keys(families);

export const problem = (family, seed) => families[family](seededRandom(seed));
