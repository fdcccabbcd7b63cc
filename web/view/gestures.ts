import { type D3DragEvent, drag } from 'd3-drag';
import { pointer, select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Network, Vertex } from './content/network.js';
import { cheapest, nextVertex } from './content/search.js';
import type { Point } from './geometry.js';
import type { Disc } from './scene/scene.js';

/** Pixels by which a pointer may miss a vertex. */
const REACH = 7;
const KEY_STEP = 12;
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** What gestures act on. */
export interface GestureTarget {
  network(): Network;
  discs(): readonly Disc[];
  selected(): Vertex | undefined;
  select(vertex: Vertex | undefined): void;
  hover(vertex: Vertex | undefined): void;
  /** The zoom, or a vertex's place, has changed. */
  moved(): void;
}

/** Zooming, dragging and selecting, by pointer, touch and keyboard. */
export class Gestures {
  readonly #stage: HTMLElement;
  readonly #target: GestureTarget;
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([0.5, 60]).duration(0).clickDistance(4);

  constructor(stage: HTMLElement, target: GestureTarget) {
    this.#stage = stage;
    this.#target = target;
    this.#zoom
      .filter((event) => this.#isMeantAsZoom(event))
      .on('zoom', () => {
        stage.classList.toggle('zoomed', this.transform.k > 1);
        target.moved();
      });
    const dragging = drag<HTMLElement, unknown, Disc | undefined>()
      .container(stage)
      .clickDistance(4)
      .subject((event) => this.#discAt(event))
      .on('drag', (event: D3DragEvent<HTMLElement, unknown, Disc>) => {
        const [x, y] = this.transform.invert([event.x, event.y]);
        this.#move(event.subject.vertex, { x, y });
      });
    const vertexUnder = (event: MouseEvent): Vertex | undefined => {
      const [x, y] = pointer(event, stage);
      return this.#discAt({ x, y })?.vertex;
    };
    select(stage)
      .call(dragging)
      .call(this.#zoom)
      // d3-drag would keep a finger from scrolling the page.
      .style('touch-action', null)
      .on('click', (event) => target.select(vertexUnder(event)))
      .on('mousemove', (event) => target.hover(vertexUnder(event)))
      .on('mouseleave', () => target.hover(undefined))
      .on('keydown', (event: KeyboardEvent) => {
        if (!event.ctrlKey && !event.metaKey && !event.altKey && this.#press(event)) event.preventDefault();
      });
  }

  get transform(): ZoomTransform {
    return zoomTransform(this.#stage);
  }

  zoomBy(factor: number): void {
    const at = this.#target.selected()?.at;
    this.#zoom.scaleBy(select(this.#stage), factor, at && this.transform.apply([at.x, at.y]));
  }

  fit(): void {
    // d3-zoom measures the stage, which makes the browser lay out the page.
    if (this.transform !== zoomIdentity) this.#zoom.transform(select(this.#stage), zoomIdentity);
  }

  /** Pans to the vertex, if it is out of view. */
  reveal({ goal }: Vertex): void {
    const [x, y] = this.transform.apply([goal.x, goal.y]);
    if (x >= 0 && y >= 0 && x <= this.#stage.clientWidth && y <= this.#stage.clientHeight) return;
    this.#zoom.translateTo(select(this.#stage), goal.x, goal.y);
  }

  /** The wheel and one finger scroll the page, until the reader has taken hold of the picture. */
  #isMeantAsZoom(event: MouseEvent | TouchEvent): boolean {
    if ('touches' in event) return event.touches.length > 1 || this.transform.k > 1;
    if (event.type === 'wheel') return event.ctrlKey || event.metaKey || this.#stage.matches(':focus');
    return event.button === 0;
  }

  #discAt({ x, y }: Point): Disc | undefined {
    return cheapest(this.#target.discs(), (disc) => {
      const miss = Math.hypot(disc.x - x, disc.y - y) - disc.radius;
      return miss <= REACH ? miss : Infinity;
    });
  }

  #move(vertex: Vertex, to: Point): void {
    vertex.at = to;
    vertex.goal = to;
    this.#target.moved();
  }

  /** Says whether the key meant anything. */
  #press({ key, shiftKey }: KeyboardEvent): boolean {
    const direction = DIRECTIONS[key];
    if (direction) this.#step(direction, shiftKey);
    else if (key === '+' || key === '=') this.zoomBy(1.6);
    else if (key === '-') this.zoomBy(1 / 1.6);
    else if (key === '0') this.fit();
    else if (key === 'Escape' && this.#target.selected()) this.#target.select(undefined);
    else return false;
    return true;
  }

  #step(direction: Point, isMove: boolean): void {
    const [network, selected] = [this.#target.network(), this.#target.selected()];
    if (selected && isMove) {
      const step = KEY_STEP / this.transform.k;
      this.#move(selected, { x: selected.at.x + step * direction.x, y: selected.at.y + step * direction.y });
      return;
    }
    const next = selected
      ? nextVertex(network, selected.at, direction)
      : cheapest(network.vertices, ({ neighbors }) => -neighbors.size);
    if (next) this.#target.select(next);
  }
}
