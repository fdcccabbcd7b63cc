// What a JavaScript object says of a vertex or an edge.
import { isRecord } from '../options/checks.js';
import type { Field } from './builder.js';

/** Where libraries keep the user's own properties. */
const HOLDERS = ['attributes', 'data', 'metadata', 'properties', 'value'];

/** The object's properties but its id, and then those in its holders. */
function propertiesOf(item: Record<string, unknown>, idKey?: string): [string, unknown][] {
  const held = HOLDERS.flatMap((key) => (isRecord(item[key]) ? Object.entries(item[key]) : []));
  return [...Object.entries(item).filter(([key]) => key !== idKey), ...held];
}

const isScalar = (value: unknown): value is Field[1] =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A list of scalars becomes its JSON text. Other values are left out. */
export function fieldsOf(item: Record<string, unknown>, idKey?: string): Field[] {
  return propertiesOf(item, idKey).flatMap(([name, value]): Field[] => {
    if (isScalar(value)) return [[name, value]];
    return Array.isArray(value) && value.every(isScalar) ? [[name, JSON.stringify(value)]] : [];
  });
}
