import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Graph from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';

/** Zachary's karate club, numbered from 1 as in the paper. */
export function karate() {
  return karateClub(Graph).mapEdges((_edge, _data, source, target) => [
    Number(source) + 1,
    Number(target) + 1,
  ]);
}

/** A seeded stand-in for Math.random (mulberry32). */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

/** Vertices 0 to count − 1; `density` is a probability, or gives one for each pair. */
export function randomGraph(count, density, random, directed = false) {
  const edges = [];
  for (let u = 0; u < count; u++) {
    for (let v = directed ? 0 : u + 1; v < count; v++) {
      if (u !== v && random() < (typeof density === 'function' ? density(u, v) : density)) edges.push([u, v]);
    }
  }
  return { nodes: range(count), edges, directed };
}

export const corpusFolder = process.env.MOTIF_CORPUS;

/** For example `corpus('graphs/dolphins')`. */
export const corpus = (name) => JSON.parse(readFileSync(join(corpusFolder, `${name}.json`), 'utf8'));

export function corpusNames(folder) {
  return readdirSync(join(corpusFolder, folder)).map((file) => `${folder}/${file.replace(/\.json$/, '')}`);
}
