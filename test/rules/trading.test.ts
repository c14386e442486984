import { describe, expect, test } from "vitest";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { topTradingCycles } from "../../src/rules/top-trading-cycles.ts";
import { ranked } from "../support/documents.ts";
import { feasibleProblems, STRICT, shuffled } from "../support/generate.ts";
import { run } from "./support.ts";

const holding = (document, held) => ({
  ...document,
  people: document.people.map((person, row) => ({ ...person, holds: held[row] })),
});

function* endowed(count, features) {
  for (const { seed, document, twin } of feasibleProblems(count, features)) {
    const full = twin.feasible.filter((x) => !x.includes(null));
    const held = full[createRandom(seed).below(full.length || 1)];
    if (held) yield { seed, twin, held, document: holding(document, held) };
  }
}

describe("top trading cycles", () => {
  test("finds the core: no coalition does better by trading among itself", () => {
    for (const { seed, document, twin, held } of endowed(100, { ...STRICT, people: 5, items: 5 })) {
      const { items } = run(topTradingCycles, document, { seed });
      const blocked = permutations(5).some((giver) =>
        giver.some((_, first) => {
          const cycle = [first];
          while (giver[cycle.at(-1)] !== first) cycle.push(giver[cycle.at(-1)]);
          const gains = cycle.map((i) => twin.rank(i, items[i]) - twin.rank(i, held[giver[i]]));
          return Math.min(...gains) >= 0 && Math.max(...gains) > 0;
        }),
      );
      expect(blocked, seed).toBe(false);
    }
  });

  test("is Pareto-efficient and leaves nobody worse off, with shared and free seats, pins and bans", () => {
    for (const { seed, document, twin, held } of endowed(500, { ties: false, pins: true, items: 4 })) {
      const { items } = run(topTradingCycles, document, { seed });
      expect(twin.isFeasible(items) && twin.isParetoEfficient(items), seed).toBe(true);
      for (const [i, item] of items.entries()) expect(twin.rank(i, item)).toBeLessThanOrEqual(twin.rank(i, held[i]));
      const mixed = shuffled(document, seed);
      const again = run(topTradingCycles, mixed, { seed }).items;
      expect(document.people.map(({ id }) => again[mixed.people.findIndex((each) => each.id === id)])).toEqual(items);
    }
  });

  test("rewards no false ranking", () => {
    for (const { seed, document, twin } of endowed(60, {
      ...STRICT,
      seats: true,
      kinds: ["ranking"],
      people: 4,
      items: 4,
    })) {
      const truthful = twin.rank(0, run(topTradingCycles, document, { seed }).items[0]);
      for (const order of permutations(4)) {
        const liar = { ...document.people[0], ranking: order.map((item) => "abcd"[item]) };
        const { items } = run(topTradingCycles, { ...document, people: document.people.with(0, liar) }, { seed });
        expect(twin.rank(0, items[0]), seed).toBeGreaterThanOrEqual(truthful);
      }
    }
  });

  test("names every impossible endowment at once", () => {
    const document = { ...ranked("abcde", "ab", "ab", "b", "d", "e"), bans: [{ person: "4", item: "d" }] };
    expect(() => run(topTradingCycles, holding(document, "aacd"))).toThrow(
      /^"3" holds "c" but does not list it.*\n"4" holds "d" but is banned.*\n"a" has 1 seat but is held by "1" and "2"/,
    );
  });

  test("refuses ties by name", () => {
    expect(() => run(topTradingCycles, holding(ranked("ab", [["a", "b"]]), "a"))).toThrow(/cannot take ties/);
  });
});
