import type { Vertex } from '../content/network.js';
import { NEUTRAL_COLOR } from '../content/palette.js';
import { edgeShapes } from './edges.js';
import { placeLabels } from './labels.js';
import { type Disc, magnification, type Scene, type Shape } from './scene.js';
import { hubShape, motifShape, outlineShape, ringShape, sliceShapes } from './shapes.js';
import type { ViewState } from './state.js';

const FADED = 0.22;
const SMALLEST_LETTERED_RADIUS = 6.8;
export const MAX_SHADED_MOTIFS = 1500;

function placeDiscs(state: ViewState, focus: ReadonlySet<Vertex> | undefined): Disc[] {
  const { network, grouping, theme, zoom, room } = state;
  const blank = new Set(network.pick(state.highlight.blank ?? []));
  const busiest = network.vertices.reduce((most, { neighbors }) => Math.max(most, neighbors.size), 1);
  const hasShortNames = network.vertices.every(({ name }) => name.length <= 2);
  const [share, largest] = hasShortNames ? [0.8, 13] : [0.5, 8.5];
  const unit = Math.min(
    Math.max(room * share, Math.min(room, 2), 1.2) * zoom.k ** 0.7,
    largest * magnification(state.size),
  );
  return network.vertices.map((vertex) => {
    const colors = blank.has(vertex) ? [] : grouping.of(vertex).map(({ color }) => color);
    const radius = unit * (0.85 + 0.55 * (vertex.neighbors.size / busiest) ** 0.6);
    return {
      vertex,
      x: zoom.x + vertex.at.x * zoom.k,
      y: zoom.y + vertex.at.y * zoom.k,
      // A split disc needs room for its slices.
      radius: colors.length > 1 ? Math.max(radius, 1.4 * unit) : radius,
      isLettered: hasShortNames && unit >= SMALLEST_LETTERED_RADIUS,
      colors,
      fill: colors[0] ?? theme.paper,
      stroke: colors.length > 0 ? theme.paper : NEUTRAL_COLOR,
      opacity: !focus || focus.has(vertex) ? 1 : FADED,
    };
  });
}

function outlineShapes(
  { grouping, highlight, selected }: ViewState,
  discOf: (vertex: Vertex) => Disc,
  focus: ReadonlySet<Vertex> | undefined,
): Shape[] {
  // Outlines that lie many deep are drawn fainter, so that they do not add up to mud.
  const usual = Math.min(1, (1.5 / grouping.depth) ** 1.2);
  return grouping.groups.flatMap(({ members, color }) => {
    const inside = members.map(discOf).filter(({ colors }) => colors.length > 0);
    if (!grouping.isCover) return inside.length > 0 ? [outlineShape(inside, color, 1.9, usual)] : [];
    // A clique of two is just its edge, unless it is singled out.
    if (!focus) return inside.length > 2 ? [outlineShape(inside, color, 1.2, usual)] : [];
    const isWithinFocus = members.every((vertex) => focus.has(vertex));
    if (highlight.focus) return isWithinFocus ? [outlineShape(inside, color, 1.4, 2)] : [];
    return selected && members.includes(selected) ? [outlineShape(inside, color, 1.2, 0.8)] : [];
  });
}

export function compose(state: ViewState): Scene {
  const { network, grouping, highlight, selected, hovered, size, theme } = state;
  const scene = { ...size, paper: theme.paper };
  if (state.room === 0) return { ...scene, below: [], discs: [], above: [], labels: [] };

  const focused = highlight.focus
    ? network.pick(highlight.focus)
    : selected && [selected, ...selected.neighbors];
  const focus = focused && new Set(focused);
  const discs = placeDiscs(state, focus);
  const discOf = ({ index }: Vertex): Disc => discs[index] as Disc;
  const visible = discs.filter(
    ({ x, y, radius }) => x > -radius && y > -radius && x < size.width + radius && y < size.height + radius,
  );

  const motifs = (grouping.groups.length > 0 ? (highlight.cutMotifs ?? []) : [])
    .map(network.pick)
    .filter(([first, ...others]) => first && !grouping.holding(first, ...others))
    .slice(0, MAX_SHADED_MOTIFS);

  const ringed = [...network.pick(highlight.ringed ?? []), ...(selected ? [selected] : [])];
  return {
    ...scene,
    below: [
      ...outlineShapes(state, discOf, focus),
      ...motifs.map((motif) => motifShape(motif.map(discOf), theme, motifs.length)),
      ...edgeShapes(state, discOf),
    ],
    discs: visible,
    above: [
      ...visible.flatMap(sliceShapes),
      ...visible
        .filter(({ isLettered, colors }) => isLettered && colors.length > 1)
        .map((disc) => hubShape(disc, theme)),
      ...ringed.map((vertex) => ringShape(discOf(vertex), theme)),
    ],
    labels: placeLabels(visible, [...(hovered ? [hovered] : []), ...ringed], state),
  };
}
