function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

/** Divides whole numbers by their greatest common divisor, in place. */
export function toLowestTerms(numbers: Float64Array): void {
  let divisor = 0;
  for (let at = 0; at < numbers.length && divisor !== 1; at++) divisor = gcd(numbers[at], divisor);
  for (let at = 0; at < numbers.length && divisor > 1; at++) numbers[at] /= divisor;
}

/** `table[key]` for each key. */
export function lookedUp(keys: Int32Array, table: Int32Array): Int32Array {
  const values = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) values[at] = table[keys[at]];
  return values;
}

export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

/** 0, 1, … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** 0, 1, … count − 1 by rising key, and in that order among equal keys. Keys are whole numbers, from 0 to about `count`. */
export function orderedBy(count: number, keyOf: (index: number) => number): Int32Array {
  const keys = new Int32Array(count).map((_, index) => keyOf(index));
  const next = new Int32Array(keys.reduce((most, key) => Math.max(most, key), 0) + 2);
  for (let index = 0; index < count; index++) next[keys[index] + 1]++;
  for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
  const order = new Int32Array(count);
  for (let index = 0; index < count; index++) order[next[keys[index]]++] = index;
  return order;
}
