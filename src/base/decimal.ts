const MOST_PLACES = 22; // 10^22 is the largest power of ten that a double holds exactly.
const UNIQUE_BELOW = 1e15; // No two decimals of 15 digits share a double.

/** Finite numbers, read as the decimals they print as, times the least power of ten that makes them all whole. */
export function scaleToBigIntegers(numbers: ArrayLike<number>): { integers: bigint[]; places: number } {
  const decimals = Array.from(numbers, splitDecimal);
  const places = decimals.reduce((most, decimal) => Math.max(most, decimal.places), 0);
  const powers: bigint[] = [];
  const integers = decimals.map((decimal) => {
    const shift = places - decimal.places;
    powers[shift] ??= 10n ** BigInt(shift);
    return decimal.digits * powers[shift];
  });
  return { integers, places };
}

function splitDecimal(number: number): { digits: bigint; places: number } {
  const text = String(number);
  const exponentAt = text.indexOf("e");
  const mantissa = exponentAt < 0 ? text : text.slice(0, exponentAt);
  const exponent = exponentAt < 0 ? 0 : Number(text.slice(exponentAt + 1));
  const pointAt = mantissa.indexOf(".");
  return {
    digits: BigInt(mantissa.replace(".", "")),
    places: (pointAt < 0 ? 0 : mantissa.length - pointAt - 1) - exponent,
  };
}

export interface ScaledIntegers {
  integers: Float64Array;
  denominator: number;
}

/** The quick way, which takes only numbers that need at most 15 digits between them. */
export function scaleShortDecimals(numbers: ArrayLike<number>): ScaledIntegers | undefined {
  let denominator = 1;
  let largest = 0;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    largest = Math.max(largest, Math.abs(number));
    while (Math.round(number * denominator) / denominator !== number && denominator < UNIQUE_BELOW) denominator *= 10;
    if (denominator >= UNIQUE_BELOW || largest * denominator >= UNIQUE_BELOW) return undefined;
  }
  const integers = new Float64Array(numbers.length);
  // Adding 0 turns −0 into 0.
  for (let index = 0; index < numbers.length; index++) integers[index] = Math.round(numbers[index] * denominator) + 0;
  return { integers, denominator };
}

/** As `scaleToBigIntegers`, in doubles: undefined unless every integer is below 2^53 in size. */
export function scaleToIntegers(numbers: ArrayLike<number>): ScaledIntegers | undefined {
  const short = scaleShortDecimals(numbers);
  if (short) return short;
  const { integers, places } = scaleToBigIntegers(numbers);
  const doubles = Float64Array.from(integers, Number);
  if (places > MOST_PLACES || !doubles.every(Number.isSafeInteger)) return undefined;
  return { integers: doubles, denominator: Number(`1e${places}`) };
}
