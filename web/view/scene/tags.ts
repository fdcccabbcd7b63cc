// The number and the name of each community, on its outline.

import type { Group } from '../content/grouping.js';
import { shortened } from '../content/words.js';
import { type Box, collide, distanceToHull, type Hull, isWithin, TURN } from '../geometry.js';
import { type Band, pointOn } from './bands.js';
import type { Territory } from './communities.js';
import { FONT_SIZE, type Label, magnification, type Region, type Shape } from './scene.js';
import { around } from './shapes.js';
import { isDoubted, type ViewState } from './state.js';
import { widthOf } from './text.js';

const MAX_TAGS = 40;
/** Square pixels of picture for each tag, so that a phone shows fewer. */
const AREA_PER_TAG = 5500;
/** How many of the selected community's partners get a tag at the edge of the picture. */
const MAX_SIGNPOSTS = 6;
const NAME_LENGTHS = [28, 14];
const HALF_HEIGHT = 10;
const INSET = 7;
const GAP = 6;
/** In eighths of a turn from the top, the best first. */
const SIDES = [0, 4, 1, 7, 3, 5, 2, 6];

export interface Tag extends Box {
  territory: Territory;
  name: string;
}

const numberOf = ({ index }: Group): string => String(index + 1);

/** The line along its middle, which it keeps `halfHeight` around. */
function spineOf({ x, y, halfWidth, halfHeight }: Box): Hull {
  const reach = halfWidth - halfHeight;
  return reach > 0
    ? [
        [x - reach, y],
        [x + reach, y],
      ]
    : [[x, y]];
}

function gapTo(box: Box, { hull }: Territory): number {
  const reach = box.halfWidth - box.halfHeight;
  const gaps = [-1, -0.5, 0, 0.5, 1].map((share) =>
    distanceToHull({ x: box.x + share * reach, y: box.y }, hull),
  );
  return Math.min(...gaps) - box.halfHeight;
}

/** Out from the centre, until it clears the vertices and sits on the outline. */
function onOutline(tag: Tag, side: number): Tag {
  const { centre, box, padding, isClosed } = tag.territory;
  const [dx, dy] = [Math.sin((side * TURN) / 8), -Math.cos((side * TURN) / 8)];
  const at = (reach: number): Tag => ({ ...tag, x: centre.x + reach * dx, y: centre.y + reach * dy });
  const clearance = isClosed ? padding - Math.min(5, padding / 4) : 0.68 * padding;
  let [near, far] = [0, 2 * (box.halfWidth + box.halfHeight + tag.halfWidth)];
  while (far - near > 0.5) {
    const reach = (near + far) / 2;
    if (gapTo(at(reach), tag.territory) < clearance) near = reach;
    else far = reach;
  }
  return at(far);
}

function* signpostsOn(band: Band, tag: Tag): Generator<Tag> {
  for (let step = 0; step <= 80; step++) {
    const point = pointOn(band, band.from === tag.territory ? step / 80 : 1 - step / 80);
    yield { ...tag, ...point };
  }
}

/** The largest communities first. A tag gives up its name, and then its place, before it covers another. */
export function placeTags(
  state: ViewState,
  territories: readonly Territory[],
  bands: readonly Band[],
): Tag[] {
  const { size, selectedGroup, isEditing } = state;
  const scale = magnification(size);
  const picture = {
    x: size.width / 2,
    y: size.height / 2,
    halfWidth: size.width / 2,
    halfHeight: size.height / 2,
  };
  const inView = territories.filter(({ box }) => collide(box, picture));
  const tags: Tag[] = [];

  const isOpen = (tag: Tag): boolean => {
    const spaced = { ...tag, halfWidth: tag.halfWidth + 2, halfHeight: tag.halfHeight + 2 };
    return isWithin(spaced, size) && !tags.some((other) => collide(spaced, other));
  };
  const covers = (tag: Tag, other: Territory): boolean =>
    other !== tag.territory && collide(tag, other.box) && gapTo(tag, other) < other.padding;
  const isClear = (tag: Tag): boolean =>
    isOpen(tag) && !inView.some((other) => tag.territory.group !== selectedGroup && covers(tag, other));
  const versionsOf = (territory: Territory): Tag[] => {
    const { group, centre } = territory;
    const names =
      group.name && !isEditing ? NAME_LENGTHS.map((most) => shortened(group.name as string, most)) : [];
    return [...new Set([...names, ''])].map((name) => {
      const width = widthOf(numberOf(group), true) + (name ? GAP + widthOf(name) : 0);
      const halfWidth = scale * Math.max(width / 2 + INSET, HALF_HEIGHT + 3);
      return { territory, name, ...centre, halfWidth, halfHeight: scale * HALF_HEIGHT };
    });
  };
  const place = (candidates: Iterable<Tag>, suits: (tag: Tag) => boolean): boolean => {
    for (const tag of candidates) if (suits(tag)) return tags.push(tag) > 0;
    return false;
  };
  function* onSides(versions: readonly Tag[]): Generator<Tag> {
    for (const tag of versions) {
      if (tag.territory.isClosed && !state.coloring && tag.halfWidth + 5 < tag.territory.padding) yield tag;
      for (const side of SIDES) yield onOutline(tag, side);
    }
  }

  const rankOf = ({ group }: Territory): number =>
    group === selectedGroup ? size.width ** 2 : group.members.length;
  const most = Math.min(MAX_TAGS, (size.width * size.height) / AREA_PER_TAG);
  const wanted = inView
    .filter(
      ({ group }) =>
        group.members.length > 1 ||
        group === selectedGroup ||
        isEditing ||
        (group.name && territories.length <= 12),
    )
    .sort((a, b) => rankOf(b) - rankOf(a))
    .slice(0, most);
  for (const territory of wanted) {
    const versions = versionsOf(territory);
    // Where tags are many for the picture, names would hide the graph.
    const isRoomy =
      territory.group === selectedGroup ||
      wanted.length <= most / 2 ||
      (most === MAX_TAGS && wanted.length < 30);
    const bare = versions.slice(-1);
    if (!place(onSides(isRoomy ? versions : bare), isClear)) place(onSides(bare), isOpen);
  }

  for (const band of selectedGroup ? bands.slice(0, MAX_SIGNPOSTS) : []) {
    const [own, partner] = band.from.group === selectedGroup ? [band.from, band.to] : [band.to, band.from];
    if (tags.some(({ territory }) => territory === partner)) continue;
    const candidates = versionsOf(partner)
      .slice(-2)
      .flatMap((tag) => [...signpostsOn(band, tag)]);
    place(candidates, (tag) => isOpen(tag) && !covers(tag, own));
  }
  return tags;
}

export const tagRegion = (tag: Tag): Region => ({
  group: tag.territory.group,
  hull: spineOf(tag),
  padding: tag.halfHeight + 3,
});

export function tagShapes(state: ViewState, tag: Tag): Shape[] {
  const { group, color } = tag.territory;
  const trace = around(spineOf(tag), tag.halfHeight);
  const isStressed = group === state.selectedGroup || group === state.hoveredGroup;
  return [
    {
      kind: 'tag',
      trace,
      fill: state.theme.paper,
      stroke: color,
      strokeWidth: isStressed ? 2 : 1.2,
      ...(isDoubted(state, group) && { dash: [3, 2.5] }),
    },
  ];
}

export function tagLabels({ size, theme, selectedGroup }: ViewState, tag: Tag): Label[] {
  const { group } = tag.territory;
  const scale = magnification(size);
  const opacity = selectedGroup && group !== selectedGroup ? 0.7 : 1;
  const style = { y: tag.y, size: scale * FONT_SIZE, color: theme.ink, opacity };
  const number = { ...style, text: numberOf(group), isBold: true };
  if (!tag.name) return [{ ...number, x: tag.x }];
  const left = tag.x - tag.halfWidth + scale * INSET;
  return [
    { ...number, x: left, isFlush: true },
    { ...style, text: tag.name, x: left + scale * (widthOf(number.text, true) + GAP), isFlush: true },
  ];
}
