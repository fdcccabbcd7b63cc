import { boolean, objectOf, oneOf, satisfying } from '../options/checks.js';
import type { GraphInput, NodeId } from '../types.js';
import { explain } from './content/explain.js';
import { Grouping } from './content/grouping.js';
import { labelOf, toNetwork, type Vertex } from './content/network.js';
import { findByName } from './content/search.js';
import { counted } from './content/words.js';
import type { Point } from './geometry.js';
import { Gestures } from './gestures.js';
import { Arrangement } from './layout/arrangement.js';
import { pngBlob } from './paint/canvas.js';
import { Frame } from './paint/frame.js';
import { svgText } from './paint/svg.js';
import { compose } from './scene/compose.js';
import { DRAFT_EDGES } from './scene/edges.js';
import type { Disc, Scene } from './scene/scene.js';
import type { Drawable, FigureOptions, Highlight, ShowOptions, ViewOptions } from './types.js';

const MAX_SVG_VERTICES = 500;
/** How long after the last movement a draft gives way to the full picture. */
const REST_MS = 160;

const callback = satisfying<() => void>('a function', (value) => typeof value === 'function');

/** Draws a graph and its communities, filling a container. The caller's objects are never changed. */
export class GraphView {
  readonly #options: ViewOptions;
  readonly #frame: Frame;
  readonly #gestures: Gestures;
  #graph: GraphInput | undefined;
  #network = toNetwork([]);
  #grouping = new Grouping(this.#network);
  #arrangement = new Arrangement(this.#network, () => this.#frame.size);
  #highlight: Highlight = {};
  #selected: Vertex | undefined;
  #hovered: Vertex | undefined;
  #discs: readonly Disc[] = [];
  #isArranging = false;
  #movedAt = -Infinity;
  #pendingFrame: number | undefined;

  constructor(container: Element, options: ViewOptions = {}) {
    this.#options = objectOf({
      renderer: oneOf('auto', 'svg', 'canvas'),
      toolbar: boolean,
      editing: boolean,
      onSelect: callback,
      onSelectCommunity: callback,
      onPress: callback,
      onMove: callback,
    })(options);
    this.#frame = new Frame(container, () => {
      this.#arrangement.refit();
      this.#moved();
    });
    this.#frame.stage.addEventListener('transitionend', () => this.#redraw());
    this.#gestures = new Gestures(this.#frame.stage, {
      network: () => this.#network,
      discs: () => this.#discs,
      selected: () => this.#selected,
      select: (vertex) => this.#choose(vertex),
      hover: (vertex) => this.#hover(vertex),
      moved: () => this.#moved(),
    });
    if (options.toolbar === false) return;
    this.#frame.addToolbar({
      zoomBy: (factor) => this.#gestures.zoomBy(factor),
      fit: () => this.#gestures.fit(),
      find: (text) => {
        const found = findByName(this.#network, text);
        this.#choose(found[0]);
        return found.map(({ name }) => name);
      },
    });
  }

  /** The colour of each community or clique on show. */
  get colors(): string[] {
    return this.#grouping.groups.map(({ color }) => color);
  }

  /**
   * Resolves once the layout is known, or a later call has replaced it. Passing the same graph object again
   * keeps the zoom, the selection and the colours; a graph that has changed must be a new object.
   */
  async show(graph: GraphInput, result?: Drawable, _options: ShowOptions = {}): Promise<void> {
    if (graph !== this.#graph) this.#replace(graph);
    const grouping = new Grouping(this.#network, result, this.#grouping);
    this.#grouping = grouping;
    const { vertices, links } = this.#network;
    const [one, many] = grouping.isCover ? ['clique', 'cliques'] : ['community', 'communities'];
    const groups = result ? `, in ${counted(grouping.groups.length, one, many)}` : '';
    this.#frame.describe(
      `${counted(vertices.length, 'vertex', 'vertices')} and ${counted(links.length, 'edge')}${groups}`,
    );
    this.#select(this.#selected);

    this.#isArranging = true;
    if (!(await this.#arrangement.arrange(grouping))) return;
    this.#isArranging = false;
    // A large picture gets a task of its own, and comes as a draft first.
    if (this.#hasManyEdges) this.#moved();
    else this.#draw(0);
  }

  /** Replaces the earlier highlight; `{}` clears it. */
  highlight(highlight: Highlight): void {
    this.#highlight = highlight;
    this.#redraw();
  }

  /** Selects a vertex and says why it is where it is. Null, or an unknown id, clears the selection. */
  select(id: NodeId | null): void {
    this.#select(id === null ? undefined : this.#network.pick([id])[0]);
  }

  /** Zooms to the community or clique with this index, and fades the rest. Null clears the selection. */
  selectCommunity(index: number | null): void {
    const members = this.#grouping.groups[index ?? -1]?.members;
    this.highlight(members ? { focus: members.map(({ id }) => id) } : {});
  }

  /** Where each vertex is, with y downwards. */
  get positions(): Map<NodeId, Point> {
    return new Map(this.#network.vertices.map(({ id, goal }) => [id, { ...goal }]));
  }

  /** The picture as it stands, as the text of an SVG file. */
  toSVG(_figure?: FigureOptions): string {
    return svgText(this.#stillScene());
  }

  /** The picture as it stands, with `scale` pixels for each on the page. */
  toPNG(scale = 2, _figure?: FigureOptions): Promise<Blob> {
    return pngBlob(this.#stillScene(), scale);
  }

  destroy(): void {
    this.#arrangement.abandon();
    cancelAnimationFrame(this.#pendingFrame ?? 0);
    this.#frame.remove();
  }

  get #hasManyEdges(): boolean {
    return this.#network.links.length > DRAFT_EDGES;
  }

  #replace(graph: GraphInput): void {
    this.#network = toNetwork(graph);
    this.#graph = graph;
    this.#grouping = new Grouping(this.#network);
    this.#arrangement.abandon();
    this.#arrangement = new Arrangement(this.#network, () => this.#frame.size);
    this.#selected = undefined;
    this.#hovered = undefined;
    this.#frame.stage.title = '';
    this.#gestures.fit();
  }

  #select(vertex: Vertex | undefined): void {
    this.#selected = vertex;
    if (vertex) {
      this.#gestures.reveal(vertex);
      const isHigh = this.#gestures.transform.applyY(vertex.goal.y) > 0.6 * this.#frame.size.height;
      this.#frame.showNote({ title: labelOf(vertex), text: explain(vertex, this.#grouping), isHigh });
    } else {
      this.#frame.showNote();
    }
    this.#redraw();
  }

  #choose(vertex: Vertex | undefined): void {
    if (vertex === this.#selected) return;
    this.#select(vertex);
    this.#options.onSelect?.(vertex?.id ?? null);
  }

  #hover(vertex: Vertex | undefined): void {
    if (vertex === this.#hovered) return;
    this.#hovered = vertex;
    this.#frame.stage.classList.toggle('pointing', vertex !== undefined);
    // A tooltip names the vertex where a redraw would be too slow to follow the pointer.
    if (this.#hasManyEdges) this.#frame.stage.title = vertex?.name ?? '';
    else this.#redraw();
  }

  #moved(): void {
    this.#movedAt = performance.now();
    this.#redraw();
  }

  #redraw(): void {
    const since = performance.now();
    this.#frame.stage.ariaBusy = 'true';
    this.#pendingFrame ??= requestAnimationFrame(() => {
      this.#pendingFrame = undefined;
      this.#draw(Math.max(performance.now() - since, 16));
    });
  }

  #draw(elapsedMs: number): void {
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const isGliding = this.#arrangement.glide(isCalm ? Infinity : elapsedMs);
    const isDraft = this.#hasManyEdges && (isGliding || performance.now() - this.#movedAt < REST_MS);
    const isLarge = this.#hasManyEdges || this.#network.vertices.length > MAX_SVG_VERTICES;
    const { renderer = 'auto' } = this.#options;

    const scene = this.#scene(isDraft || (this.#hasManyEdges && this.#isArranging));
    this.#discs = scene.discs;
    this.#frame.paint(scene, renderer === 'auto' ? (isLarge ? 'canvas' : 'svg') : renderer);
    this.#frame.stage.ariaBusy = String(this.#isArranging);
    if (isGliding || isDraft) this.#redraw();
  }

  #stillScene(): Scene {
    this.#arrangement.glide(Infinity);
    return this.#scene(false);
  }

  #scene(isDraft: boolean): Scene {
    return compose({
      network: this.#network,
      grouping: this.#grouping,
      highlight: this.#highlight,
      selected: this.#selected,
      hovered: this.#hovered,
      size: this.#frame.size,
      theme: this.#frame.theme,
      zoom: this.#gestures.transform,
      room: this.#arrangement.room,
      isDraft,
    });
  }
}
