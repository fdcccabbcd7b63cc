// Keeps vertices where they are while a graph is edited.

import type { Network } from '../content/network.js';
import { cheapest } from '../content/search.js';
import { distance, type Point, type Size, type Zoom } from '../geometry.js';
import { type Arrangement, type Positions, placedVertices } from './arrangement.js';
import type { Fit } from './fit.js';

const GRID = 14;
/** Pixels from the nearest vertex at which a spot is as good as any. */
const AMPLE_GAP = 90;

/** A position in view that is clear of the others, and else near the middle. */
export function freePosition(taken: readonly Point[], fit: Fit, { width, height }: Size, zoom: Zoom): Point {
  const pixels = taken.map(fit.toPixel);
  const unzoomed = (across: number, down: number): Point => ({
    x: (across * width - zoom.x) / zoom.k,
    y: (down * height - zoom.y) / zoom.k,
  });
  const shares = Array.from({ length: GRID + 1 }, (_, step) => 0.1 + (0.8 * step) / GRID);
  const spots = shares.flatMap((down) => shares.map((across) => unzoomed(across, down)));
  const costOf = (spot: Point): number =>
    0.05 * distance(spot, unzoomed(0.5, 0.5)) -
    pixels.reduce((least, pixel) => Math.min(least, distance(spot, pixel)), AMPLE_GAP / zoom.k);
  return fit.toPosition(cheapest(spots, costOf) as Point);
}

/** The last position of every vertex that has been on show, so that an undone removal puts it back. */
export class Memory {
  readonly #positions = new Map<string, Point>();
  #lastGiven: Positions | undefined;

  note({ vertices }: Network, { positions }: Arrangement): void {
    positions.forEach((position, index) => {
      this.#positions.set(String(vertices[index]?.id), position);
    });
  }

  /** A position for each vertex, unless most are new: then it is another graph, and wants a layout. */
  recall(
    network: Network,
    given: Positions | undefined,
    free: (taken: Point[]) => Point,
  ): Point[] | undefined {
    const placed = placedVertices(network, given === this.#lastGiven ? undefined : given);
    this.#lastGiven = given;
    const known = network.vertices.map(
      (vertex) => placed.get(vertex) ?? this.#positions.get(String(vertex.id)),
    );
    const taken = known.filter((position) => position !== undefined);
    if (known.length - taken.length > Math.max(1, taken.length)) return undefined;
    return known.map((position) => position ?? (taken[taken.push(free(taken)) - 1] as Point));
  }
}
