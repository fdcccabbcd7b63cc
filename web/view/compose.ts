import type { Size } from './arrangement.js';
import { edgeShapes } from './edges.js';
import type { Grouping } from './grouping.js';
import { hasShortNames, placeLabels } from './labels.js';
import type { Network, Point, Vertex } from './network.js';
import { NEUTRAL_COLOR } from './palette.js';
import type { Disc, Scene, Theme } from './scene.js';
import { motifShape, outlineShape, ringShape, sliceShapes } from './shapes.js';
import type { Highlight } from './types.js';

const FADED = 0.22;
const MAX_SHADED_MOTIFS = 1500;

/** All that a picture depends on. */
export interface Sitting {
  network: Network;
  grouping: Grouping;
  highlight: Highlight;
  selected: Vertex | undefined;
  hovered: Vertex | undefined;
  size: Size;
  theme: Theme;
  zoom: Point & { k: number };
  room: number;
  /** While the picture moves, a large graph shows only some of its edges. */
  isDraft: boolean;
}

function placeDiscs(sitting: Sitting, focus: ReadonlySet<Vertex> | undefined): Disc[] {
  const { network, grouping, theme, zoom, room } = sitting;
  const blank = new Set(network.pick(sitting.highlight.blank ?? []));
  const busiest = network.vertices.reduce((most, { neighbors }) => Math.max(most, neighbors.size), 1);
  const [share, largest] = hasShortNames(network) ? [0.8, 13] : [0.5, 8.5];
  const unit = Math.min(Math.max(room * share, Math.min(room, 2), 1.2) * zoom.k ** 0.7, largest);
  return network.vertices.map((vertex) => {
    const colors = blank.has(vertex) ? [] : grouping.of(vertex).map(({ color }) => color);
    return {
      vertex,
      x: zoom.x + vertex.at.x * zoom.k,
      y: zoom.y + vertex.at.y * zoom.k,
      radius: unit * (0.85 + (0.55 * vertex.neighbors.size ** 0.6) / busiest ** 0.6),
      colors,
      fill: colors[0] ?? theme.paper,
      stroke: colors.length > 0 ? theme.paper : NEUTRAL_COLOR,
      opacity: !focus || focus.has(vertex) ? 1 : FADED,
    };
  });
}

export function compose(sitting: Sitting): Scene {
  const { network, grouping, highlight, selected, hovered, size, theme } = sitting;
  const scene = { ...size, paper: theme.paper };
  if (sitting.room === 0) return { ...scene, below: [], discs: [], above: [], labels: [] };

  const focused = highlight.focus
    ? network.pick(highlight.focus)
    : selected && [selected, ...selected.neighbors];
  const focus = focused && new Set(focused);
  const discs = placeDiscs(sitting, focus);
  const discOf = ({ index }: Vertex): Disc => discs[index] as Disc;
  const visible = discs.filter(
    ({ x, y, radius }) => x > -radius && y > -radius && x < size.width + radius && y < size.height + radius,
  );

  const outlines = grouping.groups.flatMap(({ members, color }) => {
    const inside = members.map(discOf).filter(({ colors }) => colors.length > 0);
    if (!grouping.isCover) return inside.length > 0 ? [outlineShape(inside, color, 'loose', true)] : [];
    // A clique of two is its edge, and a cover has too many cliques to shade them all alike.
    const isInFocus = !focus || members.every((vertex) => focus.has(vertex));
    return inside.length > 2 || (focus && isInFocus) ? [outlineShape(inside, color, 'tight', isInFocus)] : [];
  });

  const motifs = (grouping.groups.length > 0 ? (highlight.cutMotifs ?? []) : [])
    .map(network.pick)
    .filter(([first, ...others]) => first && !grouping.holding(first, ...others))
    .slice(0, MAX_SHADED_MOTIFS);

  const ringed = [...network.pick(highlight.ringed ?? []), ...(selected ? [selected] : [])];
  return {
    ...scene,
    below: [
      ...outlines,
      ...motifs.map((motif) => motifShape(motif.map(discOf), theme, motifs.length)),
      ...edgeShapes(sitting, discOf),
    ],
    discs: visible,
    above: [...visible.flatMap(sliceShapes), ...ringed.map((vertex) => ringShape(discOf(vertex), theme))],
    labels: placeLabels(visible, [...(hovered ? [hovered] : []), ...ringed], sitting),
  };
}
