// A cover as tiles: each clique is the polygon of its vertices, coloured by its size.

import type { Group } from '../content/grouping.js';
import type { Vertex } from '../content/network.js';
import { between, distance, hullOf, mean } from '../geometry.js';
import type { Disc, DiscOf, Region, Shape } from './scene.js';
import { around, outlineShape, polygon } from './shapes.js';
import type { ViewState } from './state.js';

/** More tiles than this are a blot, so only the largest cliques get one. */
const MAX_TILES = 400;
/** Pixels by which a pointer may miss a clique of two. */
const EDGE_REACH = 4;

/** Drawn in from its corners, so that a seam shows between neighbours. */
function tileShape(
  corners: readonly Pick<Disc, 'x' | 'y' | 'radius'>[],
  color: string,
  strength: number,
): Shape {
  const centre = mean(corners);
  const inset = corners.map((corner) =>
    between(corner, centre, Math.min(0.3, (1.1 * corner.radius) / distance(corner, centre))),
  );
  return { kind: 'clique', trace: polygon(hullOf(inset)), fill: color, fillOpacity: strength };
}

export function cliqueMarks(
  state: ViewState,
  discOf: DiscOf,
  focus: ReadonlySet<Vertex> | undefined,
): { shapes: Shape[]; regions: Region[] } {
  const { grouping, highlight, selected, selectedGroup, hoveredGroup } = state;
  const isInFocus = ({ members }: Group): boolean =>
    highlight.focus || !selected
      ? members.every((vertex) => focus?.has(vertex) ?? true)
      : members.includes(selected);
  const stressed = [...new Set([selectedGroup, hoveredGroup])].filter((group) => group !== undefined);
  const largest = grouping.groups
    .filter((group) => group.members.length > 1 && (grouping.groups.length <= MAX_TILES || isInFocus(group)))
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, MAX_TILES);

  const usual = Math.min(0.3, 0.75 / grouping.depth);
  const tiles = largest
    .filter(({ members }) => members.length > 2)
    .reverse()
    .map((group) => tileShape(group.members.map(discOf), group.color, usual * (isInFocus(group) ? 1 : 0.2)));
  const outlines = stressed.map(({ members, color }) => {
    const discs = members.map(discOf);
    const padding = discs.reduce((most, { radius }) => Math.max(most, radius), 0) + 4;
    return outlineShape(around(hullOf(discs), padding), color, 2.5);
  });
  const regions = largest.map((group) => {
    const hull = hullOf(group.members.map(discOf));
    return { group, hull, padding: hull.length > 2 ? 0 : EDGE_REACH };
  });
  return { shapes: [...tiles, ...outlines], regions };
}
