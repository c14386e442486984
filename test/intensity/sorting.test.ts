import { expect, test } from "vitest";
import { range } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { positionsOn } from "../../src/intensity/relation/positions.ts";
import { sortWithinLevels } from "../../src/problem/options.ts";

const random = createRandom("sorting");
const rated = (count, values) =>
  Object.fromEntries(random.shuffle(range(count)).map((item) => [`i${item}`, (random.below(values) - 3) / 4]));
const SHAPES = [0, 1, 2, 9, 10, 40, 130, 400].flatMap((count) => [1, 7, 1000].map((values) => [count, values]));

test("ratings are put best first, and equals by name, as a plain sort does", () => {
  for (const [count, values] of SHAPES) {
    const ratings = rated(count, values);
    const { items, levels, ratings: ofLevel } = readPreference({ ratings });
    expect(items).toEqual(
      Object.keys(ratings)
        .sort()
        .sort((a, b) => ratings[b] - ratings[a]),
    );
    expect(Array.from(levels, (level) => ofLevel[level])).toEqual(items.map((item) => ratings[item]));
    expect(ofLevel.length).toBe(new Set(Object.values(ratings)).size);
  }
});

test("short and long ties are sorted alike, and nothing beside them moves", () => {
  for (const [count, values] of SHAPES) {
    const levels = Int32Array.from(range(count), () => random.below(values)).sort();
    const given = random.shuffle(range(count));
    const sorted = Int32Array.from([99, ...given, -1]);
    sortWithinLevels(sorted, 1, levels);
    const order = range(count).sort((a, b) => levels[a] - levels[b] || given[a] - given[b]);
    expect([...sorted]).toEqual([99, ...order.map((at) => given[at]), -1]);
  }
});

test("a row of positions and the levels' totals are what asking for each gives", () => {
  for (const [count, values] of SHAPES.filter(([count]) => count <= 40)) {
    for (const scale of ["canonical", "midrank"]) {
      const positions = positionsOn(scale, readPreference({ ratings: rated(count, values) }).relation);
      const levels = range(positions.levels);
      const row = new Float64Array(levels.length);
      for (const p of levels) {
        positions.writeRow(p, row);
        expect([...row]).toEqual(levels.map((q) => positions.position(p, q)));
      }
      const totals = levels.map((p) => levels.reduce((total, q) => total + positions.numerator(p, q), 0));
      expect([...positions.totals()]).toEqual(totals);
    }
  }
});
