import type { Vertex } from '../content/network.js';
import { muted, NEUTRAL_COLOR } from '../content/palette.js';
import { type Disc, FADED, magnification } from './scene.js';
import { isMap, type ViewState } from './state.js';

const SMALLEST_LETTERED_RADIUS = 6.8;
/** A hollow disc needs this much to show its hole. */
const SMALLEST_HOLLOW_RADIUS = 2.6;
/** The colour says nothing of a vertex in a cover: it belongs to the cliques. */
const COVERED_COLOR = '#66707d';

/** The vertices that do not fade, unless none does. */
export function focusOf(state: ViewState): ReadonlySet<Vertex> | undefined {
  const { network, highlight, selected, selectedGroup, isEditing } = state;
  if (highlight.focus) return new Set(network.pick(highlight.focus));
  if (selected && !isEditing) return new Set([selected, ...selected.neighbors]);
  return selectedGroup && new Set(selectedGroup.members);
}

function colorsOf(vertex: Vertex, state: ViewState, unsupported: ReadonlySet<number>): readonly string[] {
  const { grouping, coloring, selectedGroup } = state;
  if (coloring) return coloring.colors.get(vertex) ?? [];
  const groups = grouping.of(vertex);
  if (grouping.isCover) {
    if (selectedGroup && groups.includes(selectedGroup)) return [selectedGroup.color];
    return groups.length > 0 ? [COVERED_COLOR] : [];
  }
  return groups.map(({ color, index }) => (unsupported.has(index) ? muted(color) : color));
}

/** A disc for each vertex, in view or not. */
export function placeDiscs(state: ViewState, focus: ReadonlySet<Vertex> | undefined): Disc[] {
  const { network, grouping, highlight, theme, zoom, room, selected, selectedGroup, isEditing } = state;
  const blank = new Set(network.pick(highlight.blank ?? []));
  const doubtful = new Set(network.pick(highlight.doubtful ?? []));
  const unsupported = new Set(highlight.unsupported);
  const busiest = network.vertices.reduce((most, { neighbors }) => Math.max(most, neighbors.size), 1);
  const hasShortNames = network.vertices.every(({ name }) => name.length <= (isEditing ? 3 : 2));
  // What is edited must suit a finger, and keep its size as its edges change.
  const [share, largest] = isEditing ? [1, 16] : hasShortNames ? [0.8, 13] : [0.5, 8.5];
  // Discs may all but touch, to keep their letters.
  const least = hasShortNames && room >= SMALLEST_LETTERED_RADIUS ? SMALLEST_LETTERED_RADIUS : 1.2;
  const unzoomed = Math.max(room * share, Math.min(room, 2), least);
  const unit = Math.min(
    unzoomed * zoom.k ** 0.7,
    Math.max(unzoomed, 1.2 * share * room * zoom.k),
    largest * magnification(state.size),
  );
  const open = isMap(state) ? [selectedGroup, selected && grouping.home(selected), undefined] : undefined;

  return network.vertices.map((vertex): Disc => {
    const isBlank = blank.has(vertex);
    const colors = isBlank ? [] : colorsOf(vertex, state, unsupported);
    const [color = NEUTRAL_COLOR] = colors;
    const isDoubtful = colors.length > 0 && doubtful.has(vertex);
    const isHollow = isDoubtful || colors.length === 0;
    const usual = isEditing ? unit : unit * (0.85 + 0.55 * (vertex.neighbors.size / busiest) ** 0.6);
    // A split disc needs room for its slices.
    const radius = Math.max(
      usual,
      colors.length > 1 ? 1.4 * unit : 0,
      isDoubtful ? SMALLEST_HOLLOW_RADIUS : 0,
    );
    const { x, y } = state.pixelOf(vertex);
    return {
      vertex,
      x: zoom.x + x * zoom.k,
      y: zoom.y + y * zoom.k,
      radius,
      colors,
      fill: isHollow ? theme.paper : color,
      // A speck's own colour would be lost among its neighbours'.
      stroke: !isHollow ? theme.paper : isDoubtful && usual < SMALLEST_HOLLOW_RADIUS ? theme.ink : color,
      strokeWidth: isDoubtful ? Math.min(2.5, radius / 2.2) : Math.min(1.5, radius / 4),
      opacity: !focus || focus.has(vertex) ? 1 : FADED,
      isHollow,
      isBlank,
      isHidden: open !== undefined && !open.includes(grouping.home(vertex)),
      isLettered: hasShortNames && unit >= SMALLEST_LETTERED_RADIUS,
    };
  });
}
