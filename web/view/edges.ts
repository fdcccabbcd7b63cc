import type { ViewState } from './compose.js';
import type { Link, Vertex } from './network.js';
import { NEGATIVE_COLOR, NEUTRAL_COLOR } from './palette.js';
import { type Disc, magnification, type Pen, type Shape } from './scene.js';

/** The most edges drawn while the picture moves, and the most in view that get arrowheads. */
export const DRAFT_EDGES = 3000;

type Style = Required<Pick<Shape, 'kind' | 'stroke' | 'strokeOpacity' | 'strokeWidth'>>;
type Segment = readonly [from: Disc, to: Disc];

function traceArrowhead(pen: Pen, [from, to]: Segment): void {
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
      for (const [from, to] of segments) {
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

function styleOf({ source, target, weight }: Link, [from, to]: Segment, state: ViewState): Style {
  const { grouping, highlight, selected, theme } = state;
  const isSelected = source === selected || target === selected;
  const fade = highlight.focus || !selected ? Math.min(from.opacity, to.opacity) : isSelected ? 1.5 : 0.25;
  const style = (kind: Style['kind'], stroke: string, opacity: number, strokeWidth = 1.3): Style => ({
    kind,
    stroke,
    strokeOpacity: Math.min(1, opacity * fade),
    strokeWidth,
  });
  if (weight < 0) return style('negative-edges', NEGATIVE_COLOR, 0.7);
  const group = from.colors.length > 0 && to.colors.length > 0 ? grouping.holding(source, target) : undefined;
  if (group) return style('edges', group.color, 0.6);
  if (highlight.cutEdges && grouping.groups.length > 0) return style('cut-edges', theme.ink, 0.85, 1.8);
  // In a large graph, the edges between communities would otherwise merge into solid bands.
  return style('edges', NEUTRAL_COLOR, state.network.links.length > DRAFT_EDGES ? 0.25 : 0.5);
}

/** The edges in view, as one shape for each style. */
export function edgeShapes(state: ViewState, discOf: (vertex: Vertex) => Disc): Shape[] {
  const { network, size, selected } = state;
  const inView = network.links.filter(({ source, target }) => {
    const [a, b] = [discOf(source), discOf(target)];
    const isBefore = (a.x < 0 && b.x < 0) || (a.y < 0 && b.y < 0);
    return !isBefore && Math.min(a.x, b.x) <= size.width && Math.min(a.y, b.y) <= size.height;
  });
  const stride = state.isDraft ? Math.ceil(inView.length / DRAFT_EDGES) : 1;
  // Many edges are drawn finer. A canvas also draws lines of under a pixel many times faster.
  const fineness = Math.max(0.2, Math.min(1, (300 / inView.length) ** 0.45));

  const batches = new Map<string, { style: Style; segments: Segment[] }>();
  inView.forEach((link, index) => {
    const isSelected = link.source === selected || link.target === selected;
    if (index % stride !== 0 && !isSelected) return;
    const segment = [discOf(link.source), discOf(link.target)] as const;
    const style = styleOf(link, segment, state);
    style.strokeWidth *= magnification(size) * (isSelected ? 1 : fineness);
    const key = style.kind + style.stroke + style.strokeOpacity + isSelected;
    (batches.get(key) ?? batches.set(key, { style, segments: [] }).get(key))?.segments.push(segment);
  });

  const hasArrows = network.directed && inView.length <= DRAFT_EDGES;
  return [...batches.values()]
    .sort((a, b) => a.style.strokeOpacity - b.style.strokeOpacity)
    .flatMap(({ style, segments }) => shapesOf(style, segments, hasArrows));
}
