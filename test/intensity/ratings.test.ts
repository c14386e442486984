import { expect, test } from "vitest";
import { scaleToBigIntegers, scaleToIntegers } from "../../src/base/decimal.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { midranksBy, midranksOf, spansOf } from "./twins.ts";

const rated = (numbers) => ({ ratings: Object.fromEntries(numbers.map((number, index) => [`i${index}`, number])) });

/** The number as it prints, times 10^400. */
function exactly(number) {
  const [mantissa, exponent] = number.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return BigInt(digits) * 10n ** BigInt(401 + Number(exponent) - digits.replace("-", "").length);
}

test("differences are decimal, not binary", () => {
  expect(readPreference(rated([0.3, 0.2, 0.1])).relation.isLinear).toBe(true);
  expect(readPreference(rated([0.1 + 0.2, 0.2, 0.1])).relation.isLinear).toBe(false);
  expect(midranksOf(rated([1e21, 3e-9, 2e-9, 1e-9]))).toEqual([8, 10, 12, 3, 6, 3]);
});

test.each([
  ["small integers", (random) => random.below(12)],
  ["multiples of a thousand", (random) => 1000 * random.below(40)],
  ["two decimals", (random) => (random.below(2001) - 1000) / 100],
  ["six decimals", (random) => random.below(1e7) / 1e6],
  ["full precision", (random) => (random.next() - 0.5) * Math.PI],
  ["nearly even floats", (random) => random.below(40) * 0.1],
  ["thirds", (random) => random.below(40) / 3],
  ["far apart clusters", (random) => Number(`${random.below(9) - 4}e${[21, 0, -9][random.below(3)]}`)],
  ["every magnitude", (random) => Number(`${random.below(3) - 1}.7e${random.below(631) - 322}`)],
  [
    "the extremes",
    (random) => [Number.MAX_VALUE, Number.MIN_VALUE, 2 ** 53, 1, 0][random.below(5)] * (random.below(2) || -1),
  ],
])("gaps between ratings are ordered exactly: %s", (kind, draw) => {
  const random = createRandom(kind);
  for (let trial = 0; trial < 40; trial++) {
    const numbers = Array.from({ length: 1 + random.below(26) }, () => draw(random));
    const values = [...new Set(numbers)].sort((a, b) => b - a).map(exactly);
    const sizes = spansOf(values.length).map(([p, q]) => values[p] - values[q]);
    expect(midranksOf(rated(numbers))).toEqual(midranksBy(sizes));
    expect(readPreference(rated(numbers)).relation.sizes).toBe(new Set(sizes).size);
  }
});

test("ranks past 16 bits survive", () => {
  const random = createRandom("long");
  for (const draw of [(index) => index, () => random.below(1e5), () => random.next()]) {
    const { relation } = readPreference(rated(Array.from({ length: 400 }, (_, index) => draw(index))));
    expect(relation.doubleMidrank(0, relation.levels - 1)).toBe(relation.levels * (relation.levels - 1));
    expect(relation.denseRank(0, relation.levels - 1)).toBe(relation.sizes);
  }
});

test.each([
  [[], [], 1],
  [[1.5, -0.25, -0], [150, -25, 0], 100],
  [[1e-9, 2], [1, 2e9], 1e9],
  [[1e-20, 3e-20], [1, 3], 1e20],
  [[2 ** 53 - 1], [2 ** 53 - 1], 1],
  [[1 / 3], [3333333333333333], 1e16],
])("%j scales to integers", (numbers, integers, denominator) => {
  expect(scaleToIntegers(numbers)).toEqual({ integers: new Float64Array(integers), denominator });
});

test("numbers that doubles cannot scale still scale to big integers", () => {
  for (const numbers of [[2 ** 53], [0.1 + 0.2], [1e21, 1e-9], [1e-30]])
    expect(scaleToIntegers(numbers)).toBeUndefined();
  expect(scaleToBigIntegers([1e21, -1.5e-9])).toEqual({ integers: [10n ** 31n, -15n], places: 10 });
});
