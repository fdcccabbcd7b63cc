import datasets from 'built:datasets';
import type { Graph, GraphEdge, GraphNode } from '../formats/types.js';
import { oneOf } from '../options/checks.js';

type Parts = Pick<Graph, 'nodes' | 'edges'> & { directed?: boolean };

/** The same numbers in [0, 1) on every machine. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const idsUpTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

const pairsUpTo = (count: number): { source: number; target: number }[] =>
  idsUpTo(count).flatMap((target) => idsUpTo(target - 1).map((source) => ({ source, target })));

const planted = (count: number, groupsOf: (id: number) => number[]): GraphNode[] =>
  idsUpTo(count).map((id) => ({ id, attributes: { planted: groupsOf(id).join(';') } }));

function real(name: keyof typeof datasets): Parts {
  const { nodes, edges } = datasets[name];
  return { nodes: structuredClone(nodes), edges: edges.map(([source, target]) => ({ source, target })) };
}

/** Four circles of friends in a ring, each sharing one or two people with the next. */
function overlap(): Parts {
  const circles = [
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    [9, 10, 11, 12, 13, 14, 15, 16, 17],
    [17, 18, 19, 20, 21, 22, 23, 24, 25],
    [24, 25, 26, 27, 28, 29, 30, 1],
  ];
  const groupsOf = (id: number): number[] => circles.flatMap((ids, at) => (ids.includes(id) ? [at + 1] : []));
  const random = seededRandom(5);
  const edges = pairsUpTo(30).filter(({ source, target }) => {
    const areClose = groupsOf(source).some((group) => groupsOf(target).includes(group));
    return random() < (areClose ? 0.75 : 0.008);
  });
  return { nodes: planted(30, groupsOf), edges };
}

/** Three groups in three layers. Arcs run between groups as freely as inside, but close no feed-forward loop. */
function layered(): Parts {
  const random = seededRandom(3);
  const draw = (count: number): number => Math.floor(random() * count);
  const idAt = (group: number, layer: number, place: number): number =>
    12 * group + 4 * layer + (place % 4) + 1;
  const edges: GraphEdge[] = [];
  const areLinked = (a: number, b: number): boolean =>
    edges.some(({ source, target }) => (source === a && target === b) || (source === b && target === a));
  const link = (source: number, target: number): unknown =>
    areLinked(source, target) || edges.push({ source, target });

  for (let loop = 0; loop < 18; loop++) {
    const [group, turn] = [loop % 3, Math.floor(loop / 3)];
    const first = idAt(group, 0, turn >> 1);
    const [second, third] = [idAt(group, 1, (turn + 1) >> 1), idAt(group, 2, turn)];
    link(turn === 5 ? idAt(group, 0, 3) : first, second);
    link(turn === 5 ? idAt(group, 0, 3) : first, third);
    link(second, third);
  }
  for (let attempt = 0; attempt < 160; attempt++) {
    const [group, layer] = [draw(3), draw(2)];
    const [source, target] = [
      idAt(group, layer, draw(4)),
      idAt((group + 1 + draw(2)) % 3, layer + 1, draw(4)),
    ];
    if (!idsUpTo(36).some((id) => areLinked(source, id) && areLinked(id, target))) link(source, target);
  }
  return { nodes: planted(36, (id) => [Math.ceil(id / 12)]), edges, directed: true };
}

/** Three camps, friendly inside and hostile to each other, with a few exceptions. */
function signed(): Parts {
  const campOf = (id: number): number => (id <= 9 ? 1 : id <= 16 ? 2 : 3);
  const random = seededRandom(11);
  const edges = pairsUpTo(22).flatMap((pair) => {
    const areAllies = campOf(pair.source) === campOf(pair.target);
    if (random() > (areAllies ? 0.6 : 0.13)) return [];
    return [{ ...pair, weight: areAllies === random() > 0.08 ? 1 : -1 }];
  });
  return { nodes: planted(22, (id) => [campOf(id)]), edges };
}

/** T(9, 3), which needs more cliques for its edges and triangles than any other graph of nine vertices. */
function turan(): Parts {
  const edges = pairsUpTo(9).filter(({ source, target }) => Math.ceil(source / 3) !== Math.ceil(target / 3));
  return { nodes: idsUpTo(9).map((id) => ({ id })), edges };
}

const SAMPLES = {
  karate: () => real('karate'),
  florentine: () => real('florentine'),
  lesmis: () => real('lesmis'),
  overlap,
  layered,
  signed,
  turan,
};

export type SampleName = keyof typeof SAMPLES;

/** A new copy of one of the graphs that the attribute `sample` names. */
export function sampleGraph(name: SampleName): Graph {
  const known = oneOf(...(Object.keys(SAMPLES) as SampleName[]))(name, 'sample');
  return { directed: false, warnings: [], ...SAMPLES[known]() };
}
