import { labelOf, type Vertex } from '../content/network.js';
import { inkOn } from '../content/palette.js';
import type { Point } from '../geometry.js';
import { type Disc, FONT_FAMILY, FONT_WEIGHT, type Label, magnification, type Theme } from './scene.js';
import { HUB_SHARE } from './shapes.js';
import type { ViewState } from './state.js';

const FONT_SIZE = 12;

/** Square pixels for each vertex in view, from which all compete for a label. With less, only the busiest do. */
const AMPLE_AREA = 8000;
/** Beyond this many discs there is no clear ground left, and labels may cover them. */
const MAX_AVOIDED_DISCS = 400;

interface Box extends Point {
  halfWidth: number;
  halfHeight: number;
}

let ruler: CanvasRenderingContext2D | null | undefined;

function widthOf(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `${FONT_WEIGHT} ${FONT_SIZE}px ${FONT_FAMILY}`;
  }
  return ruler?.measureText(text).width ?? 0.6 * FONT_SIZE * text.length;
}

const collide = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

function labelInside(
  { x, y, radius, vertex, colors, fill, opacity }: Disc,
  theme: Theme,
  scale: number,
): Label {
  const size = Math.min(13 * scale, 0.5 + radius * (colors.length > 1 ? 1.15 * HUB_SHARE : 1.05));
  const color = colors.length === 1 && opacity === 1 ? inkOn(fill) : theme.ink;
  return { x, y, text: vertex.name, size, color, opacity: Math.max(opacity, 0.4) };
}

function placesBeside({ x, y, radius }: Disc, text: string, scale: number): Box[] {
  const [halfWidth, halfHeight] = [(scale * widthOf(text)) / 2 + 1, 0.62 * scale * FONT_SIZE];
  const [across, down] = [radius + 4 + halfWidth, radius + 2 + halfHeight];
  const centres = [
    { x: x + across, y },
    { x: x - across, y },
    { x, y: y - down },
    { x, y: y + down },
  ];
  return centres.map((centre) => ({ ...centre, halfWidth, halfHeight }));
}

/**
 * Short names go inside their discs. Others go beside them, the `urgent` first and then the busiest
 * vertices, wherever they touch no other label and no disc.
 */
export function placeLabels(discs: readonly Disc[], urgent: readonly Vertex[], state: ViewState): Label[] {
  const { size, theme } = state;
  const scale = magnification(size);
  const labels = discs.filter(({ isLettered }) => isLettered).map((disc) => labelInside(disc, theme, scale));

  const inFocus = discs.filter(({ opacity }) => opacity === 1);
  const obstacles = (inFocus.length <= MAX_AVOIDED_DISCS ? inFocus : []).map(
    ({ x, y, radius }): Box => ({ x, y, halfWidth: 0.85 * radius, halfHeight: 0.85 * radius }),
  );
  const ample = (size.width * size.height) / (AMPLE_AREA * scale);
  const busiest = inFocus
    .filter(({ vertex }) => !urgent.includes(vertex))
    .sort((a, b) => b.vertex.neighbors.size - a.vertex.neighbors.size)
    .slice(0, Math.max(8, Math.floor(ample * Math.min(1, ample / inFocus.length))));

  const taken: Box[] = [];
  const isOpen = (box: Box): boolean =>
    Math.abs(box.x - size.width / 2) + box.halfWidth <= size.width / 2 &&
    Math.abs(box.y - size.height / 2) + box.halfHeight <= size.height / 2 &&
    !taken.some((other) => collide(box, other));
  for (const disc of [...discs.filter(({ vertex }) => urgent.includes(vertex)), ...busiest]) {
    if (disc.isLettered) continue;
    const text = labelOf(disc.vertex);
    const open = placesBeside(disc, text, scale).filter(isOpen);
    // The best-known names matter more than a disc that they clip.
    const mayCover = urgent.includes(disc.vertex) || taken.length < 3;
    const box =
      open.find((place) => !obstacles.some((other) => collide(place, other))) ?? (mayCover && open[0]);
    if (!box) continue;
    taken.push(box);
    labels.push({
      x: box.x,
      y: box.y,
      text,
      size: scale * FONT_SIZE,
      color: theme.ink,
      opacity: 1,
      halo: theme.paper,
    });
  }
  return labels;
}
