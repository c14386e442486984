import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom } from "../../src/base/random.ts";
import { allocate, check, generateProfile } from "../../src/index.ts";
import { compile } from "../../src/problem/compile.ts";
import { NO_SEAT_VALUE, valuesOf } from "../../src/rules/market/economy.ts";
import { trade } from "../../src/rules/market/trade.ts";
import { draw } from "../../src/rules/serial/draw.ts";
import { gmres } from "../../src/solvers/gmres.ts";
import { randomProblem, shuffled } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

const PARTS = 1e6;

function partsOf(share) {
  const [numerator, denominator = 1] = share.split("/").map(Number);
  return numerator * (PARTS / denominator);
}

/** A linear program with a budget and a total of 1 has a best point on at most two offers. */
function bestAffordable(offers) {
  const mixes = offers
    .filter(({ price }) => price <= 1)
    .flatMap((cheap) =>
      offers.map(({ price, value }) =>
        price <= 1 ? value : cheap.value + ((value - cheap.value) * (1 - cheap.price)) / (price - cheap.price),
      ),
    );
  return Math.max(...mixes);
}

function expectEquilibrium(document, { shares, prices, equilibrium }) {
  const { people, items, options } = compile(document);
  const priceOf = new Map(prices.map(({ item, price }) => [item, price]));
  const total = (counts, each = () => 1) =>
    shares.filter(counts).reduce((sum, share) => sum + partsOf(share.share) * each(share), 0);
  const isRationed = (item) => Object.keys(document.items.find(({ id }) => id === item)?.groups ?? {}).length > 0;
  for (const { id, capacity } of items) {
    const taken = total(({ item }) => item === id);
    expect(taken).toBeLessThanOrEqual(capacity * PARTS);
    if (!isRationed(id) && taken < 0.99 * capacity * PARTS) expect(priceOf.get(id)).toBe(0);
  }
  for (const { id, capacity } of document.groups ?? []) {
    const loadOf = ({ item }) => document.items.find((each) => each.id === item).groups?.[id] ?? 0;
    expect(total(() => true, loadOf)).toBeLessThanOrEqual(capacity * PARTS);
  }

  const buyers = people.filter(({ pin }) => pin < 0);
  for (const [index, person] of people.entries()) {
    const own = ({ person: id }) => id === person.id;
    expect(total(own)).toBeLessThanOrEqual(PARTS);
    if (person.pin >= 0) {
      expect(shares.filter(own)).toEqual([{ person: person.id, item: items[person.pin].id, share: "1" }]);
      continue;
    }
    const worths = new Map();
    for (let option = options.start[index]; option < options.start[index + 1]; option++) {
      worths.set(items[options.column[option]].id, valuesOf(person)[options.level[option]] - NO_SEAT_VALUE);
    }
    const worthOf = ({ id }) =>
      total(
        ({ person }) => person === id,
        ({ item }) => (worths.get(item) ?? 0) / PARTS,
      );
    const offers = Array.from(worths, ([item, value]) => ({ value, price: priceOf.get(item) }));
    expect(shares.filter(own).filter(({ item }) => !worths.has(item))).toEqual([]);
    expect(total(own, ({ item }) => priceOf.get(item) / PARTS)).toBeLessThan(1.01);
    expect(bestAffordable([...offers, { value: 0, price: 0 }]) - worthOf(person)).toBeLessThan(
      equilibrium.regret + 1e-5,
    );
    expect(Math.max(...buyers.map(worthOf)) - worthOf(person)).toBeLessThan(equilibrium.envy + 1e-9);
  }
  expect(equilibrium.imbalance).toBeLessThan(0.005);
  expect(Math.max(equilibrium.regret, equilibrium.envy)).toBeLessThan(0.01);
}

test.each([
  ["ties, seats and short lists", {}],
  ["near-identical rankings", { alike: true, people: 6, items: 6, seats: false, ties: false, shortLists: false }],
  ["pins and bans", { alike: true, people: 7, items: 4, pins: true }],
  ["nested groups", { alike: true, people: 8, items: 5, groups: "nested" }],
])(
  "with %s, chances are feasible and the best that each can afford, and the draw is efficient",
  async (_, features) => {
    let solved = 0;
    for (let seed = 0; seed < scaled(40); seed++) {
      const document = randomProblem(seed, features);
      const result = await allocate(document, { rule: "market" }).catch((error) => {
        if (error.name !== "ConstraintError") throw error;
      });
      if (!result) continue;
      solved++;
      expectEquilibrium(document, result);
      expect((await check(document, result)).paretoEfficient).toBe("yes");
    }
    expect(solved).toBeGreaterThan(scaled(20));
  },
);

test("with just enough seats everybody is sure of one, the cheapest is free, and rows' order plays no part", async () => {
  for (let seed = 0; seed < scaled(3); seed++) {
    const document = generateProfile({ model: "correlated", people: 40, items: 5, seed: String(seed) });
    const result = await allocate(document, { rule: "market" });
    expectEquilibrium(document, result);
    expect(result.shares.reduce((sum, { share }) => sum + partsOf(share), 0)).toBe(40 * PARTS);
    expect(Math.min(...result.prices.map(({ price }) => price))).toBe(0);
    const again = await allocate(shuffled(document, seed), { rule: "market" });
    expect(new Set(again.shares)).toEqual(new Set(result.shares));
    expect(new Set(again.assignment)).toEqual(new Set(result.assignment));
  }
});

test("draws keep a group's limit, and come as often as their chances say", async () => {
  const document = generateProfile({ model: "correlated", people: 7, items: 5 });
  const grouped = {
    ...document,
    items: document.items.map((id, at) => ({ id, capacity: 2, groups: { [at < 3 ? "g" : "h"]: 1 } })),
    groups: ["g", "h"].map((id) => ({ id, capacity: 3 })),
  };
  const problem = compile(grouped, "1");
  const traded = await trade(problem, createControl());
  const random = createRandom("draws");
  const draws = Array.from({ length: 2000 }, () =>
    draw(traded, 7, 5, (some, of) => random.belowBig(of) < some, problem.tree.parent),
  );
  for (const { members } of problem.groups) {
    const loads = draws.map((drawn) => drawn.filter((item) => members.some((each) => each.item === item)).length);
    expect(Math.max(...loads)).toBe(3);
  }
  for (const { person, item, amount } of traded.shares) {
    const seen = draws.filter((drawn) => drawn[person] === item).length / draws.length;
    expect(Math.abs(seen - Number(amount) / PARTS)).toBeLessThan(0.04);
  }
});

test("with no effort its chances are still feasible, and it says how far off it is", async () => {
  const document = generateProfile({ model: "shared", people: 6, items: 3 });
  const { equilibrium, assignment } = await allocate(document, { rule: "market", effort: 0 });
  expect(equilibrium.imbalance).toBeGreaterThan(1);
  expect(assignment.map(({ item }) => item).sort()).toEqual(["a", "a", "b", "b", "c", "c"]);
});

test("it refuses by name what it cannot honour", async () => {
  const people = ["P", "Q", "R"].map((id) => ({ id, ranking: ["a", "b", "c"] }));
  const refusal = (document) => expect(allocate({ people, ...document }, { rule: "market" })).rejects;
  await refusal({ items: [{ id: "a", capacity: 2, min: 2 }, "b", "c"] }).toThrow(/market cannot take minimum sizes/);
  await refusal({
    items: [{ g: 1 }, { g: 1, h: 1 }, { h: 1 }].map((groups, at) => ({ id: "abc"[at], capacity: 1, groups })),
    groups: ["g", "h"].map((id) => ({ id, capacity: 1 })),
  }).toThrow(/market cannot take .*overlap/);
});

test("gmres solves a system that is not symmetric", () => {
  const random = createRandom("gmres");
  const rows = Array.from({ length: 8 }, () => Float64Array.from({ length: 8 }, () => random.next() - 0.5));
  const multiply = (x) => Float64Array.from(rows, (row) => row.reduce((sum, entry, at) => sum + entry * x[at], 0));
  const x = Float64Array.from({ length: 8 }, () => random.next());
  const found = gmres(multiply, multiply(x), { tolerance: 1e-12, most: 8 });
  for (const [at, entry] of x.entries()) expect(found[at]).toBeCloseTo(entry, 8);
});
