import type { Grouping } from './grouping.js';
import { ELBOW_ROOM, islandLayout, plainLayout, type Steps, suitsIslands } from './layout.js';
import type { Network, Point } from './network.js';

const SLICE_MS = 12;
const GLIDE_MS = 90;
/** How far a layout may be stretched along one axis to fill the picture. */
const MAX_STRETCH = 1.35;
const MAX_SCALE = 3.2;

export interface Size {
  width: number;
  height: number;
}

/** Runs the steps a slice at a time, so that the page stays responsive. Undefined once they are unwanted. */
async function inSlices<Result>(steps: Steps<Result>, isWanted: () => boolean): Promise<Result | undefined> {
  for (;;) {
    await new Promise((resume) => setTimeout(resume));
    if (!isWanted()) return undefined;
    for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}

function extent(values: readonly number[]): { middle: number; length: number } {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return { middle: (least + most) / 2, length: Math.max(most - least, 1) };
}

/** Where one network's vertices are: lays them out, fits them to the picture and glides them there. */
export class Arrangement {
  /** Pixels kept clear around each vertex in the unzoomed picture; 0 until there is a layout. */
  room = 0;
  readonly #network: Network;
  #plain: Promise<Point[] | undefined> | undefined;
  #points: readonly Point[] = [];
  #size: Size = { width: 0, height: 0 };
  #wanted: Grouping | undefined;

  constructor(network: Network) {
    this.#network = network;
  }

  /** Resolves with whether the vertices have new goals, which is false if a later call took over. */
  async arrange(grouping: Grouping): Promise<boolean> {
    this.#wanted = grouping;
    const isWanted = (): boolean => this.#wanted === grouping;
    this.#plain ??= inSlices(plainLayout(this.#network), () => this.#wanted !== undefined);
    let points = await this.#plain;
    if (points && suitsIslands(this.#network, grouping)) {
      points = await inSlices(islandLayout(this.#network, grouping, points), isWanted);
    }
    if (!points || !isWanted()) return false;
    const isFirst = this.#points.length === 0;
    this.#points = points;
    this.#fit();
    if (isFirst) this.glide(Infinity);
    return true;
  }

  abandon(): void {
    this.#wanted = undefined;
  }

  resize(size: Size): void {
    this.#size = size;
    this.#fit();
    this.glide(Infinity);
  }

  /** Moves each vertex towards its goal, and says whether any has further to go. */
  glide(elapsedMs: number): boolean {
    const left = Math.exp(-elapsedMs / GLIDE_MS);
    let isMoving = false;
    for (const vertex of this.#network.vertices) {
      const { at, goal } = vertex;
      const [dx, dy] = [(at.x - goal.x) * left, (at.y - goal.y) * left];
      const hasArrived = Math.abs(dx) + Math.abs(dy) < 0.3;
      vertex.at = hasArrived ? goal : { x: goal.x + dx, y: goal.y + dy };
      isMoving ||= !hasArrived;
    }
    return isMoving;
  }

  #fit(): void {
    if (this.#points.length === 0) return;
    const { width, height } = this.#size;
    // Layouts are wider than tall, so on a phone they stand on end.
    const points = height > width ? this.#points.map(({ x, y }) => ({ x: y, y: x })) : this.#points;
    const across = extent(points.map(({ x }) => x));
    const down = extent(points.map(({ y }) => y));
    const margin = Math.min(48, 0.09 * Math.min(width, height));
    const fitX = (width - 2 * margin) / across.length;
    const fitY = (height - 2 * margin) / down.length;
    const scale = Math.min(fitX, fitY, MAX_SCALE);
    const [scaleX, scaleY] = [Math.min(fitX, scale * MAX_STRETCH), Math.min(fitY, scale * MAX_STRETCH)];
    for (const vertex of this.#network.vertices) {
      const { x, y } = points[vertex.index] as Point;
      vertex.goal = {
        x: width / 2 + (x - across.middle) * scaleX,
        y: height / 2 + (y - down.middle) * scaleY,
      };
    }
    this.room = ELBOW_ROOM * scale;
  }
}
