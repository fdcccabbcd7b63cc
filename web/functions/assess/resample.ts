import { forEachEdge } from '../../graph/decode.js';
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
export function resampleEdges(wire: WireGraph, seed: number): [number, number][] {
  const edges: [number, number][] = [];
  forEachEdge(wire, (u, v, weight) => {
    edges.push((weight === undefined ? [u, v] : [u, v, weight]) as [number, number]);
  });
  const isDrawn = ([u, v]: [number, number]): boolean =>
    u !== v && mix(mix(seed, Math.min(u, v)), Math.max(u, v)) < KEPT_SHARE * 2 ** 32;
  const isTied = new Uint8Array(wire.vertexCount);
  for (const [u, v] of edges.filter(isDrawn)) isTied[u] = isTied[v] = 1;
  return edges.filter((edge) => isDrawn(edge) || !isTied[edge[0]] || !isTied[edge[1]]);
}
