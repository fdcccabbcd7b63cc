import type { Link, Vertex } from '../content/network.js';
import { NEGATIVE_COLOR, NEUTRAL_COLOR } from '../content/palette.js';
import { type Disc, magnification, type Pen, type Shape } from './scene.js';
import type { ViewState } from './state.js';

/** The most edges drawn while the picture moves, and the most in view that get arrowheads. */
export const DRAFT_EDGES = 3000;

const NEGATIVE = 'negative';
const UNGROUPED = 'ungrouped';

type Style = Required<Pick<Shape, 'kind' | 'stroke' | 'strokeOpacity' | 'strokeWidth'>>;

interface Segment {
  from: Disc;
  to: Disc;
}

interface Batch {
  fade: number;
  isSelected: boolean;
  style: Style;
  segments: Segment[];
}

function traceArrowhead(pen: Pen, { from, to }: Segment): void {
  const distance = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / distance, (to.y - from.y) / distance];
  const length = Math.min(9, 2 + 0.6 * to.radius);
  const [x, y] = [to.x - dx * to.radius, to.y - dy * to.radius];
  pen.moveTo(x, y);
  pen.lineTo(x - length * (dx + 0.4 * dy), y - length * (dy - 0.4 * dx));
  pen.lineTo(x - length * (dx - 0.4 * dy), y - length * (dy + 0.4 * dx));
  pen.closePath();
}

function shapesOf(style: Style, segments: readonly Segment[], hasArrows: boolean): Shape[] {
  const lines: Shape = {
    ...style,
    ...(style.kind === 'negative-edges' && { dash: [4, 4] }),
    trace(pen) {
      for (const { from, to } of segments) {
        pen.moveTo(from.x, from.y);
        pen.lineTo(to.x, to.y);
      }
    },
  };
  const arrows: Shape = {
    kind: 'arrows',
    fill: style.stroke,
    fillOpacity: Math.min(1, 1.4 * style.strokeOpacity),
    trace(pen) {
      for (const segment of segments) traceArrowhead(pen, segment);
    },
  };
  return hasArrows ? [lines, arrows] : [lines];
}

/** What decides an edge's style, but for fading: its sign, or else the colour of the group that holds it. */
function tintOf({ source, target, weight }: Link, from: Disc, to: Disc, { grouping }: ViewState): string {
  if (weight < 0) return NEGATIVE;
  const isGrouped = from.colors.length > 0 && to.colors.length > 0;
  return (isGrouped && grouping.holding(source, target)?.color) || UNGROUPED;
}

function styleOf(tint: string, fade: number, { grouping, highlight, network, theme }: ViewState): Style {
  const style = (kind: Style['kind'], stroke: string, opacity: number, strokeWidth = 1.3): Style => ({
    kind,
    stroke,
    strokeOpacity: Math.min(1, opacity * fade),
    strokeWidth,
  });
  if (tint === NEGATIVE) return style('negative-edges', NEGATIVE_COLOR, 0.7);
  if (tint !== UNGROUPED) return style('edges', tint, 0.6);
  if (highlight.cutEdges && grouping.groups.length > 0) return style('cut-edges', theme.ink, 0.85, 1.8);
  // In a large graph, the edges between communities would otherwise merge into solid bands.
  return style('edges', NEUTRAL_COLOR, network.links.length > DRAFT_EDGES ? 0.25 : 0.5);
}

/** The edges in view, as one shape for each style. */
export function edgeShapes(state: ViewState, discOf: (vertex: Vertex) => Disc): Shape[] {
  const { network, size, selected, highlight } = state;
  const inView = network.links.filter(({ source, target }) => {
    const a = discOf(source);
    const b = discOf(target);
    const isBefore = (a.x < 0 && b.x < 0) || (a.y < 0 && b.y < 0);
    return !isBefore && Math.min(a.x, b.x) <= size.width && Math.min(a.y, b.y) <= size.height;
  });
  const stride = state.isDraft ? Math.ceil(inView.length / DRAFT_EDGES) : 1;
  // Many edges are drawn finer. A canvas also draws lines of under a pixel many times faster.
  const fineness = Math.max(0.2, Math.min(1, (300 / inView.length) ** 0.45));

  // A style is made once a batch: one for each edge would keep the garbage collector busy.
  const batchesByTint = new Map<string, Batch[]>();
  inView.forEach((link, index) => {
    const isSelected = link.source === selected || link.target === selected;
    if (index % stride !== 0 && !isSelected) return;
    const from = discOf(link.source);
    const to = discOf(link.target);
    const fade = highlight.focus || !selected ? Math.min(from.opacity, to.opacity) : isSelected ? 1.5 : 0.25;
    const tint = tintOf(link, from, to, state);
    const batches = batchesByTint.get(tint) ?? [];
    let batch = batches.find((known) => known.fade === fade && known.isSelected === isSelected);
    if (!batch) {
      batch = { fade, isSelected, style: styleOf(tint, fade, state), segments: [] };
      batch.style.strokeWidth *= magnification(size) * (isSelected ? 1 : fineness);
      batchesByTint.set(tint, [...batches, batch]);
    }
    batch.segments.push({ from, to });
  });

  const hasArrows = network.directed && inView.length <= DRAFT_EDGES;
  return [...batchesByTint.values()]
    .flat()
    .sort((a, b) => a.style.strokeOpacity - b.style.strokeOpacity)
    .flatMap(({ style, segments }) => shapesOf(style, segments, hasArrows));
}
