import type { Vertex } from '../content/network.js';
import { bandShapes, routeBands } from './bands.js';
import { cliqueMarks } from './cliques.js';
import { communityShapes, territoriesOf } from './communities.js';
import { focusOf, placeDiscs } from './discs.js';
import { edgeShapes, isBundled } from './edges.js';
import { placeLabels } from './labels.js';
import { chargeMarks, cutMotifShapes, pinShapes } from './marks.js';
import { type Disc, isInView, type Scene } from './scene.js';
import { hubShape, mismatchShape, ringShape, sliceShapes } from './shapes.js';
import type { ViewState } from './state.js';
import { placeTags, tagLabels, tagRegion, tagShapes } from './tags.js';

export { MAX_SHADED_MOTIFS } from './marks.js';

export function compose(state: ViewState): Scene {
  const { network, grouping, highlight, selected, hovered, size, theme } = state;
  const scene = { width: size.width, height: size.height, paper: theme.paper };
  if (state.room === 0)
    return { ...scene, below: [], discs: [], above: [], labels: [], regions: [], tags: [] };

  const focus = focusOf(state);
  const discs = placeDiscs(state, focus);
  const discOf = ({ index }: Vertex): Disc => discs[index] as Disc;
  const shown = (vertices: readonly Vertex[]): Disc[] =>
    vertices.map(discOf).filter((disc) => !disc.isHidden && isInView(disc, size));
  const visible = shown(network.vertices);

  const territories = territoriesOf(state, discOf);
  const hasBands = isBundled(state, discOf);
  const bands = hasBands ? routeBands(state, territories) : [];
  const tags = placeTags(state, territories, bands);
  const groups = grouping.isCover
    ? cliqueMarks(state, discOf, focus)
    : { shapes: communityShapes(state, territories, discOf, hasBands), regions: territories };
  const charges = chargeMarks(state, discOf);

  const ringed = [...network.pick(highlight.ringed ?? []), ...(selected ? [selected] : [])];
  const pinned = network.pick([highlight.together ?? [], highlight.apart ?? []].flat(2));
  const urgent = new Set([...(hovered ? [hovered] : []), ...ringed, ...pinned]);
  return {
    ...scene,
    below: [
      ...bandShapes(state, bands),
      ...groups.shapes,
      ...cutMotifShapes(state, discOf),
      ...edgeShapes(state, discOf, hasBands),
      ...charges.shapes,
      ...pinShapes(state, discOf),
    ],
    discs: visible,
    above: [
      ...visible.flatMap(sliceShapes),
      ...visible
        .filter(({ isLettered, colors }) => isLettered && colors.length > 1)
        .map((disc) => hubShape(disc, theme)),
      ...shown(network.pick(highlight.mismatched ?? [])).map((disc) =>
        mismatchShape(disc, theme, disc.opacity),
      ),
      ...shown(ringed).map((disc) => ringShape(disc, theme)),
      ...tags.flatMap((tag) => tagShapes(state, tag)),
    ],
    labels: [
      ...placeLabels(visible, urgent, tags, state),
      ...charges.labels,
      ...tags.flatMap((tag) => tagLabels(state, tag)),
    ],
    regions: groups.regions,
    tags: tags.map(tagRegion),
  };
}
