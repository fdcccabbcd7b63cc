// Constraints by their definition, and seeded ones, on the vertices 0 to n − 1.
import { range, shuffled } from './graphs.js';

export function keeps({ together = [], apart = [], minSize = 1, maxSize = Infinity, count }, labels) {
  const sizes = [...new Set(labels)].map((label) => labels.filter((other) => other === label).length);
  const spread = (list) => new Set(list.map((vertex) => labels[vertex])).size;
  return (
    together.every((list) => spread(list) <= 1) &&
    apart.every((list) => spread(list) === list.length) &&
    sizes.every((size) => size >= minSize && size <= maxSize) &&
    (count === undefined || sizes.length === count)
  );
}

/** Yields one array, changed in place. */
export function* partitions(count, labels = [], used = 0) {
  if (labels.length === count) return yield labels;
  for (let label = 0; label <= used; label++) {
    labels.push(label);
    yield* partitions(count, labels, Math.max(used, label + 1));
    labels.pop();
  }
}

export const CONSTRAINT_KINDS = ['together', 'apart', 'minSize', 'maxSize', 'count'];

export function randomConstraints(kinds, count, random) {
  const upTo = (most) => 1 + Math.floor(random() * most);
  const lists = (most) => range(upTo(most)).map(() => shuffled(range(count), random).slice(0, 1 + upTo(2)));
  const draws = {
    together: () => lists(3),
    apart: () => lists(5),
    minSize: () => 1 + upTo(count / 2 - 1),
    maxSize: () => upTo(count - 1),
    count: () => upTo(count * 0.7),
  };
  return Object.fromEntries(kinds.map((kind) => [kind, draws[kind]()]));
}

/** Each pupil names `choices` others. */
export function nominations(pupils, choices, random) {
  const edges = range(pupils).flatMap((pupil) =>
    shuffled(range(pupils).toSpliced(pupil, 1), random)
      .slice(0, choices)
      .map((friend) => [pupil, friend]),
  );
  return { nodes: range(pupils), edges, directed: true };
}
