import type { WireGraph } from '../../runtime/wire.js';

const KEPT_SHARE = 0.8;

/** 32 bits that change unforeseeably with either argument, by MurmurHash3's finaliser. */
function mix(state: number, value: number): number {
  let bits = state ^ Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** From these two alone, so that it does not matter which sample runs when or where. */
export function sampleSeed(seed: number, index: number): number {
  return [seed >>> 0, Math.floor(seed / 2 ** 32), index].reduce((state, value) => mix(state, value), 0);
}

/**
 * A random part of the edges, by the vertices' numbers. The draw is for each pair of vertices, so repeats and
 * opposite arcs share their fate, in any order. A vertex that would lose all its edges keeps them.
 */
export function resampleEdges({ vertexCount, ends, weights }: WireGraph, seed: number): [number, number][] {
  const edges = Array.from({ length: ends.length / 2 }, (_, edge) => {
    const [source, target] = [ends[2 * edge] as number, ends[2 * edge + 1] as number];
    const weight = weights[edge] ?? Number.NaN;
    return (Number.isNaN(weight) ? [source, target] : [source, target, weight]) as [number, number];
  });
  const isDrawn = ([u, v]: [number, number]): boolean =>
    u !== v && mix(mix(seed, Math.min(u, v)), Math.max(u, v)) < KEPT_SHARE * 2 ** 32;
  const isTied = new Uint8Array(vertexCount);
  for (const [u, v] of edges.filter(isDrawn)) isTied[u] = isTied[v] = 1;
  return edges.filter((edge) => isDrawn(edge) || !isTied[edge[0]] || !isTied[edge[1]]);
}
