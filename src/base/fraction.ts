export function bigGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function bigLcm(a: bigint, b: bigint): bigint {
  return a * (b / bigGcd(a, b));
}

/** In lowest terms, such as "1/10" or "1". The denominator is positive. */
export function fractionText(numerator: bigint, denominator: bigint): string {
  const common = bigGcd(numerator, denominator);
  return common === denominator ? `${numerator / common}` : `${numerator / common}/${denominator / common}`;
}

/** As a double, to within 2^−64, even where both parts are too large to be doubles themselves. */
export function fractionValue(numerator: bigint, denominator: bigint): number {
  return Number((numerator << 64n) / denominator) / 2 ** 64;
}
