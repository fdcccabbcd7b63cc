// Motifs by definition: try every order of every set of vertices.
import { motifCatalogue } from 'motif-clustering';
import { range } from './graphs.js';

export function* subsets(items, size) {
  if (size === 0) yield [];
  else {
    for (const [index, first] of items.entries()) {
      for (const rest of subsets(items.slice(index + 1), size - 1)) yield [first, ...rest];
    }
  }
}

function orders(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((first, index) => orders(items.toSpliced(index, 1)).map((rest) => [first, ...rest]));
}

export const patternNamed = (name) =>
  motifCatalogue.find((motif) => [motif.name, ...motif.aliases].includes(name));

/** For patterns that number their vertices from 0. */
export const sizeOf = (pattern) => Math.max(...pattern.edges.flat()) + 1;

function arcTest(edges, directed) {
  const arcs = new Set(edges.flatMap(([u, v]) => (directed ? [`${u} ${v}`] : [`${u} ${v}`, `${v} ${u}`])));
  return (u, v) => arcs.has(`${u} ${v}`);
}

/** Whether the vertices, in this very order, induce the pattern. */
export function playsRoles(edges, pattern) {
  const inGraph = arcTest(edges, pattern.directed);
  const inPattern = arcTest(pattern.edges, pattern.directed);
  const roles = range(sizeOf(pattern));
  return (vertices) =>
    roles.every((i) => roles.every((j) => i === j || inPattern(i, j) === inGraph(vertices[i], vertices[j])));
}

/** Whether the vertices, in some order, induce the pattern. */
export function occursOn(edges, pattern) {
  const plays = playsRoles(edges, pattern);
  return (vertices) => orders(vertices).some(plays);
}
