import type { Grouping } from '../content/grouping.js';
import type { Network } from '../content/network.js';
import type { Point, Size } from '../geometry.js';
import { ELBOW_ROOM, plainLayout, type Steps } from './forces.js';
import { islandLayout, suitsIslands } from './islands.js';

const SLICE_MS = 12;
const GLIDE_MS = 90;
/** How far a layout may be stretched along one axis to fill the picture. */
const MAX_STRETCH = 1.35;
const MAX_SCALE = 4.5;

interface Job {
  key: string;
  done: Promise<boolean>;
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
  readonly #sizeOf: () => Size;
  #plain: Promise<Point[] | undefined> | undefined;
  #points: readonly Point[] = [];
  #job: Job | undefined;

  /** The size is asked for late, because that makes the browser lay out the page. */
  constructor(network: Network, sizeOf: () => Size) {
    this.#network = network;
    this.#sizeOf = sizeOf;
  }

  /** Resolves with whether the vertices have their goals, which is false if a later call took over. */
  arrange(grouping: Grouping): Promise<boolean> {
    const groups = suitsIslands(this.#network, grouping) ? grouping.groups : [];
    // The same islands keep their layout, and with it whatever the reader has dragged.
    const key = groups.map(({ members }) => members.map(({ index }) => index)).join(';');
    if (this.#job?.key !== key) {
      const job: Job = { key, done: this.#layOut(key ? grouping : undefined, () => this.#job === job) };
      this.#job = job;
    }
    return this.#job.done;
  }

  abandon(): void {
    this.#job = undefined;
  }

  refit(): void {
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

  async #layOut(islands: Grouping | undefined, isWanted: () => boolean): Promise<boolean> {
    this.#plain ??= inSlices(plainLayout(this.#network), () => this.#job !== undefined);
    let points = await this.#plain;
    if (points && islands) points = await inSlices(islandLayout(this.#network, islands, points), isWanted);
    if (!points || !isWanted()) return false;
    const isFirst = this.#points.length === 0;
    this.#points = points;
    this.#fit();
    if (isFirst) this.glide(Infinity);
    return true;
  }

  #fit(): void {
    if (this.#points.length === 0) return;
    const { width, height } = this.#sizeOf();
    // Layouts are wider than tall, so on a phone they stand on end.
    const points = height > width ? this.#points.map(({ x, y }) => ({ x: y, y: x })) : this.#points;
    const across = extent(points.map(({ x }) => x));
    const down = extent(points.map(({ y }) => y));
    const margin = Math.min(50, 0.11 * Math.min(width, height));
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
