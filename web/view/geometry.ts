import { polygonContains, polygonHull } from 'd3-polygon';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Centred on its point. */
export interface Box extends Point {
  halfWidth: number;
  halfHeight: number;
}

/** Takes the unzoomed picture to the one on show. */
export interface Zoom extends Point {
  k: number;
}

export type Hull = [number, number][];

export const TURN = 2 * Math.PI;
export const ZOOM_STEP = 1.6;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const between = (a: Point, b: Point, share = 0.5): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** Beside the middle of the line from `a` to `b`, by a share of its length. */
export const aside = (a: Point, b: Point, share: number): Point => ({
  x: (a.x + b.x) / 2 + (a.y - b.y) * share,
  y: (a.y + b.y) / 2 + (b.x - a.x) * share,
});

/** A share of the way along the quadratic curve whose control point is `aside` by `bow`. */
export function onCurve(a: Point, b: Point, bow: number, share: number): Point {
  const control = aside(a, b, bow);
  return between(between(a, control, share), between(control, b, share), share);
}

export const mean = (points: readonly Point[]): Point => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

export function boxAround(points: readonly Point[]): Box {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  const [halfWidth, halfHeight] = [(right - left) / 2, (bottom - top) / 2];
  return { x: left + halfWidth, y: top + halfHeight, halfWidth, halfHeight };
}

export const collide = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

export const isWithin = (box: Box, { width, height }: Size): boolean =>
  Math.abs(box.x - width / 2) + box.halfWidth <= width / 2 &&
  Math.abs(box.y - height / 2) + box.halfHeight <= height / 2;

/** The convex hull, clockwise on the screen. Fewer than three points are their own hull. */
export function hullOf(points: readonly Point[]): Hull {
  const pairs = points.map(({ x, y }): [number, number] => [x, y]);
  return polygonHull(pairs)?.reverse() ?? pairs;
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
  return distance(point, between(a, b, Math.max(0, Math.min(1, along || 0))));
}

/** 0 inside it. */
export function distanceToHull(point: Point, hull: Hull): number {
  if (hull.length > 2 && polygonContains(hull, [point.x, point.y])) return 0;
  return hull.reduce((least, [x, y], corner) => {
    const [fromX, fromY] = hull.at(corner - 1) as [number, number];
    return Math.min(least, distanceToSegment(point, { x, y }, { x: fromX, y: fromY }));
  }, Infinity);
}
