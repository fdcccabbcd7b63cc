import { plainNumber } from '../numbers.js';
import type { AttributeValue } from '../types.js';

const WHOLE = /^(?:int|long|short|byte|biginteger)/i;
const REAL = /^(?:float|double|real|bigdecimal)/i;

/** A value of a type that the file declares. What does not fit the type stays text. */
export function typedValue(text: string, type = 'string'): AttributeValue {
  const trimmed = text.trim();
  if (/^bool/i.test(type) && /^(?:true|false|0|1)$/i.test(trimmed)) return /^[t1]/i.test(trimmed);
  if (!WHOLE.test(type) && !REAL.test(type)) return text;
  const number = plainNumber(trimmed);
  const isExact = REAL.test(type) ? Number.isFinite(number) : Number.isSafeInteger(number);
  return isExact ? (number as number) : trimmed;
}
