import type { Link } from '../content/network.js';
import { distanceToSegment, type Point } from '../geometry.js';

/** In the units of a layout: about the radius of a disc. */
const GRAZE = 8;

/** Positive if `point` is on one side of the line from `a` to `b`, and negative on the other. */
const side = (a: Point, b: Point, point: Point): number =>
  (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);

/** How many pairs of links cross. It looks at every pair, so it is for small graphs. */
export function countCrossings(links: readonly Link[], points: readonly Point[]): number {
  const segments = links.map(
    ({ source, target }) => [points[source.index], points[target.index]] as [Point, Point],
  );
  let count = 0;
  segments.forEach(([a, b], index) => {
    for (const [c, d] of segments.slice(0, index)) {
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count++;
    }
  });
  return count;
}

/** How often a vertex lies on a link that is not its own. */
export function countGrazes(links: readonly Link[], points: readonly Point[]): number {
  return links.flatMap(({ source, target }) => {
    const [a, b] = [points[source.index], points[target.index]] as [Point, Point];
    return points.filter((point) => point !== a && point !== b && distanceToSegment(point, a, b) < GRAZE);
  }).length;
}
