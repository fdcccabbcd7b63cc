import { isRecord } from '../../options/checks.js';

/** Throws for an object that may hold more than its fields show. */
function asData(_key: string, value: unknown): unknown {
  if (typeof value === 'function') throw new TypeError('Not plain data');
  if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
  if (!isRecord(value) || Object.getPrototypeOf(value) === Object.prototype) return value;
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value))
    return { items: [...(value as Iterable<unknown>)] };
  throw new TypeError('Not plain data');
}

/** The same text for equal plain data, whenever it was made. Anything else gets a symbol that equals nothing. */
export function fingerprint(value: unknown): string | symbol {
  try {
    return JSON.stringify(value, asData);
  } catch {
    return Symbol();
  }
}
