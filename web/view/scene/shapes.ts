import { polygonHull } from 'd3-polygon';
import type { Point } from '../geometry.js';
import type { Disc, Pen, Shape, Theme } from './scene.js';

const TURN = 2 * Math.PI;
export const HUB_SHARE = 0.58;

/** The convex hull, clockwise on the screen. Fewer than three points are their own hull. */
function hullOf(points: readonly Point[]): [number, number][] {
  const pairs = points.map(({ x, y }): [number, number] => [x, y]);
  return polygonHull(pairs)?.reverse() ?? pairs;
}

/** The line that keeps `padding` away from the hull: straight along its sides, round at its corners. */
function traceAround(pen: Pen, hull: readonly [number, number][], padding: number): void {
  hull.forEach(([x, y], corner) => {
    const [fromX, fromY] = hull.at(corner - 1) as [number, number];
    const [toX, toY] = hull[(corner + 1) % hull.length] as [number, number];
    const start = Math.atan2(y - fromY, x - fromX) - TURN / 4;
    const bend = (Math.atan2(toY - y, toX - x) - TURN / 4 - start + TURN) % TURN;
    // Rounding can turn no bend at all into nearly a whole turn.
    pen.arc(x, y, padding, start, start + (hull.length === 1 ? TURN : bend > 0.75 * TURN ? 0 : bend));
  });
  pen.closePath();
}

/** `reach` is how far it stands from its members' centres, in their radii. `strength` scales its opacity. */
export function outlineShape(
  members: readonly Disc[],
  color: string,
  reach: number,
  strength: number,
): Shape {
  const radius = members.reduce((sum, disc) => sum + disc.radius, 0) / members.length;
  return {
    kind: 'outline',
    trace: (pen) => traceAround(pen, hullOf(members), reach * radius + 1.5),
    fill: color,
    fillOpacity: 0.1 * strength,
    stroke: color,
    strokeOpacity: 0.32 * strength,
    strokeWidth: 1,
  };
}

/** The more there are, the lighter each is, so that they do not add up to a blot. */
export function motifShape(corners: readonly Point[], theme: Theme, count: number): Shape {
  return {
    kind: 'motif',
    trace(pen) {
      for (const [corner, [x, y]] of hullOf(corners).entries()) pen[corner === 0 ? 'moveTo' : 'lineTo'](x, y);
      pen.closePath();
    },
    fill: theme.ink,
    fillOpacity: Math.max(0.015, 0.3 / Math.sqrt(count + 2)),
    stroke: theme.ink,
    strokeOpacity: Math.min(0.55, 8 / count),
    strokeWidth: 1,
  };
}

/** A vertex in several communities has a slice for each; the disc beneath shows the first. */
export function sliceShapes({ x, y, radius, colors, opacity }: Disc): Shape[] {
  const angleOf = (slice: number): number => TURN / 4 + (TURN * slice) / colors.length;
  return colors.slice(1).map((fill, index) => ({
    kind: 'slice',
    trace(pen) {
      pen.moveTo(x, y);
      pen.arc(x, y, Math.max(radius - 0.75, 1), angleOf(index + 1), angleOf(index + 2));
      pen.closePath();
    },
    fill,
    fillOpacity: opacity,
  }));
}

/** Plain ground for a name inside a split disc. */
export function hubShape({ x, y, radius }: Disc, theme: Theme): Shape {
  return { kind: 'hub', trace: (pen) => pen.arc(x, y, HUB_SHARE * radius, 0, TURN), fill: theme.paper };
}

export function ringShape({ x, y, radius }: Disc, theme: Theme): Shape {
  return {
    kind: 'ring',
    trace: (pen) => pen.arc(x, y, radius + 2.5, 0, TURN),
    stroke: theme.ink,
    strokeWidth: 2,
  };
}
