// The colours of the vertices when they stand for an attribute, and not for communities.

import type { Highlight } from '../types.js';
import type { Group } from './grouping.js';
import type { Network, Vertex } from './network.js';
import { colorOfSlot, colorOnScale, NEUTRAL_COLOR, PALETTE_SIZE } from './palette.js';
import { chooseSlots, type Slotted } from './slots.js';

type ColorBy = NonNullable<Highlight['colorBy']>;
type Value = number | string | readonly string[];

/** Numbers fall into so many steps, so that a community's mix of them can be drawn. */
const SCALE_STEPS = 24;

export interface Coloring extends Slotted {
  name: string;
  /** None for a vertex without a value, and several for one in several categories. */
  colors: Map<Vertex, string[]>;
  /** In the order of the key. */
  categories: { name: string; color: string }[];
  /** The least and the greatest, if the values are numbers. */
  range?: [number, number];
}

function onScale(name: string, values: Map<Vertex, number>): Coloring {
  const numbers = Float64Array.from(values.values()).sort();
  const [least, most] = [numbers[0] as number, numbers.at(-1) as number];
  const colorOf = (value: number): string =>
    colorOnScale(
      most > least ? Math.round((SCALE_STEPS * (value - least)) / (most - least)) / SCALE_STEPS : 0.5,
    );
  const colors = new Map(Array.from(values, ([vertex, value]) => [vertex, [colorOf(value)]]));
  return { name, colors, categories: [], range: [least, most], of: () => [] };
}

function byCategory(name: string, values: Map<Vertex, Value>, model: Slotted, selected?: Group): Coloring {
  const holders = new Map<string, Vertex[]>();
  for (const [vertex, value] of values) {
    for (const category of new Set([value].flat().map(String))) {
      (holders.get(category) ?? holders.set(category, []).get(category))?.push(vertex);
    }
  }
  // The colours go to the commonest categories, in the selected community first.
  const inside = new Set(selected?.members);
  const ranked = Array.from(holders, ([name, vertices]) => {
    return { name, vertices, countInside: vertices.filter((vertex) => inside.has(vertex)).length };
  }).sort((a, b) => b.countInside - a.countInside || b.vertices.length - a.vertices.length);
  const rest = ranked.splice(PALETTE_SIZE - 1);
  ranked.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

  const slots = chooseSlots(
    ranked.map(({ vertices }) => vertices),
    model,
  );
  const categories = ranked.map((category, at) => ({ ...category, color: colorOfSlot(slots[at] as number) }));
  if (rest[0]) {
    const vertices = [...new Set(rest.flatMap(({ vertices }) => vertices))];
    const name = rest.length > 1 ? `${rest.length} others` : rest[0].name;
    categories.push({ name, vertices, countInside: 0, color: NEUTRAL_COLOR });
  }
  const colors = new Map<Vertex, string[]>();
  for (const { vertices, color } of categories) {
    for (const vertex of vertices) colors.set(vertex, [...(colors.get(vertex) ?? []), color]);
  }
  const slotOf = new Map(slots.map((slot) => [colorOfSlot(slot), { slot }]));
  const of = (vertex: Vertex) => (colors.get(vertex) ?? []).flatMap((color) => slotOf.get(color) ?? []);
  return { name, colors, categories, of };
}

/** A category takes the colour of what is most like it in `model`, so that only the differences change colour. */
export function toColoring(colorBy: ColorBy, network: Network, model: Slotted, selected?: Group): Coloring {
  const values = new Map<Vertex, Value>();
  for (const [id, value] of colorBy.values) {
    const [vertex] = network.pick([id]);
    const isMissing = typeof value === 'number' ? !Number.isFinite(value) : (value ?? '') === '';
    if (vertex && !isMissing) values.set(vertex, value);
  }
  const areNumbers = values.size > 0 && [...values.values()].every((value) => typeof value === 'number');
  return areNumbers
    ? onScale(colorBy.name, values as Map<Vertex, number>)
    : byCategory(colorBy.name, values, model, selected);
}
