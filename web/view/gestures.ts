// Turns pointer, touch and keyboard into what the reader means.

import { type D3DragEvent, drag } from 'd3-drag';
import { pointer, select } from 'd3-selection';
import type { Camera } from './camera.js';
import type { Vertex } from './content/network.js';
import { distance, type Point, ZOOM_STEP } from './geometry.js';
import type { Disc } from './scene/scene.js';

/** Pixels that a pointer may slip in a click. */
const SLIP = 4;
const KEY_STEP = 12;
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const TURNS: Record<string, number> = { PageDown: 1, ']': 1, PageUp: -1, '[': -1 };

/** What gestures act on. Points are pixels of the stage. What returns a boolean says if it did anything. */
export interface GestureTarget {
  selected(): Vertex | undefined;
  discAt(point: Point): Disc | undefined;
  click(point: Point): void;
  hover(point: Point | undefined): void;
  /** To a point of the unzoomed picture. */
  move(vertex: Vertex, to: Point): void;
  drop(vertex: Vertex): void;
  step(direction: Point): void;
  turn(by: number): boolean;
  enter(): boolean;
  escape(): boolean;
}

/** Says whether the key meant anything. */
function press({ key, shiftKey }: KeyboardEvent, target: GestureTarget, camera: Camera): boolean {
  const [direction, turn, selected] = [DIRECTIONS[key], TURNS[key], target.selected()];
  if (turn) return target.turn(turn);
  if (key === 'Enter' || key === ' ') return target.enter();
  if (key === 'Escape') return target.escape();
  if (direction && selected && shiftKey) {
    const step = KEY_STEP / camera.transform.k;
    target.move(selected, { x: selected.at.x + step * direction.x, y: selected.at.y + step * direction.y });
    target.drop(selected);
  } else if (direction) target.step(direction);
  else if (key === '+' || key === '=') camera.zoomBy(ZOOM_STEP, selected?.at);
  else if (key === '-') camera.zoomBy(1 / ZOOM_STEP, selected?.at);
  else if (key === '0') camera.fit();
  else return false;
  return true;
}

export function listenForGestures(stage: HTMLElement, camera: Camera, target: GestureTarget): void {
  type Drag = D3DragEvent<HTMLElement, unknown, Disc>;
  const dragged = new Set<Disc>();
  const dragging = drag<HTMLElement, unknown, Disc | undefined>()
    .container(stage)
    .clickDistance(SLIP)
    .subject((event) => target.discAt(event))
    .on('drag', (event: Drag) => {
      if (!dragged.has(event.subject) && distance(event, event.subject) <= SLIP) return;
      dragged.add(event.subject);
      const [x, y] = camera.transform.invert([event.x, event.y]);
      target.move(event.subject.vertex, { x, y });
    })
    .on('end', ({ subject }: Drag) => {
      if (dragged.delete(subject)) target.drop(subject.vertex);
    });
  const pointOf = (event: MouseEvent): Point => {
    const [x, y] = pointer(event, stage);
    return { x, y };
  };
  select(stage)
    .call(dragging)
    .call(() => camera.listen())
    // d3-drag would keep a finger from scrolling the page.
    .style('touch-action', null)
    .on('click', (event) => target.click(pointOf(event)))
    // A finger does not hover: what it last touched would stay stressed.
    .on('pointermove', (event: PointerEvent) => {
      if (event.pointerType !== 'touch' && event.buttons === 0) target.hover(pointOf(event));
    })
    .on('pointerleave', () => target.hover(undefined))
    .on('keydown', (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !press(event, target, camera)) return;
      event.preventDefault();
      // A slide show around the view would act on the same keys.
      event.stopPropagation();
    });
}
