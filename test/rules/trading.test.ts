import { describe, expect, test } from "vitest";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { topTradingCycles } from "../../src/rules/top-trading-cycles.ts";
import { ranked } from "../support/documents.ts";
import { feasibleProblems, STRICT, shuffled } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";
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
    for (const { seed, document, twin, held } of endowed(scaled(10), { ...STRICT, people: 5, items: 5 })) {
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
    for (const { seed, document, twin, held } of endowed(scaled(50), { ties: false, pins: true, items: 4 })) {
      const { items } = run(topTradingCycles, document, { seed });
      expect(twin.isFeasible(items) && twin.isParetoEfficient(items), seed).toBe(true);
      for (const [i, item] of items.entries()) expect(twin.rank(i, item)).toBeLessThanOrEqual(twin.rank(i, held[i]));
      const mixed = shuffled(document, seed);
      const again = run(topTradingCycles, mixed, { seed }).items;
      expect(document.people.map(({ id }) => again[mixed.people.findIndex((each) => each.id === id)])).toEqual(items);
    }
  });

  test("rewards no false ranking", () => {
    for (const { seed, document, twin } of endowed(scaled(6), {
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

  /** "You request my house, I get your turn", written plainly, for single seats. */
  function requestAndTurn({ people, items }, order) {
    const queue = order.map((id) => people.find((person) => person.id === id));
    const free = new Set(items.map(({ id }) => id));
    const got = new Map();
    const wish = (person) => person.ranking.find((item) => free.has(item)) ?? null;
    while (queue.length > 0) {
      const loop = [queue[0]];
      const tenantFor = (person) => queue.find(({ holds }) => holds !== undefined && holds === wish(person));
      while (tenantFor(loop[0]) && !loop.includes(tenantFor(loop[0]))) loop.unshift(tenantFor(loop[0]));
      const served = loop.slice(0, Math.max(0, loop.indexOf(tenantFor(loop[0]))) + 1);
      for (const [person, item] of served.map((each) => [each, wish(each)])) {
        got.set(person, item);
        free.delete(item);
        queue.splice(queue.indexOf(person), 1);
      }
    }
    return people.map((person) => got.get(person));
  }

  function* withNewcomers(count, features) {
    for (const { seed, document, twin } of feasibleProblems(count, { ties: false, kinds: ["ranking"], ...features })) {
      const held = twin.feasible[createRandom(seed).below(twin.feasible.length)];
      if (!held.includes(null) || held.every((item) => item === null)) continue;
      yield {
        seed,
        twin,
        held,
        document: holding(
          document,
          held.map((item) => item ?? undefined),
        ),
      };
    }
  }

  test("serves newcomers and empty seats as Abdulkadiroğlu and Sönmez do", () => {
    for (const { seed, document } of withNewcomers(scaled(8), { seats: false, people: 5, items: 4, tiers: 2 })) {
      const { items, order } = run(topTradingCycles, document, { seed });
      expect(items, seed).toEqual(requestAndTurn(document, order));
    }
  });

  test("with newcomers, is Pareto-efficient and leaves no holder worse off", () => {
    for (const { seed, document, twin, held } of withNewcomers(scaled(20), {
      pins: true,
      eligibility: true,
      people: 4,
    })) {
      const { items } = run(topTradingCycles, document, { seed });
      expect(twin.isFeasible(items) && twin.isParetoEfficient(items), seed).toBe(true);
      for (const [i, item] of items.entries()) expect(twin.rank(i, item)).toBeLessThanOrEqual(twin.rank(i, held[i]));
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
