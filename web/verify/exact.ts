// Integer arithmetic. Every finite double is a whole number over a power of two.

/** The least b for which x·2^b is whole, and that whole number. Doubling rounds nothing. */
export function dyadic(x: number): { bits: bigint; numerator: bigint } {
  let bits = 0;
  for (; !Number.isInteger(x); x *= 2) bits++;
  return { bits: BigInt(bits), numerator: BigInt(x) };
}

/** The least b for which every x·2^b is whole. */
export const bitsOf = (numbers: number[]): bigint => numbers.reduce((b, x) => max(b, dyadic(x).bits), 0n);

/** ⌊value·x⌋ */
export function times(value: bigint, x: number): bigint {
  const { bits, numerator } = dyadic(x);
  return (value * numerator) >> bits;
}

/** The greatest double that is at most value / one. Neither is negative. */
export function roundDown(value: bigint, one: bigint): number {
  let shift = Math.min(1074, 53 - value.toString(2).length + one.toString(2).length);
  const quotient = (): bigint => (value << BigInt(shift)) / one;
  if (quotient() >= 1n << 53n) shift--;
  let result = Number(quotient());
  for (; shift > 0; shift--) result /= 2;
  return result * Number(1n << BigInt(-shift));
}

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const abs = (a: bigint): bigint => max(a, -a);
export const sum = (values: bigint[]): bigint => values.reduce((total, value) => total + value, 0n);

export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 0; i < k; i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return result;
}
