import { describe, expect, test } from "vitest";
import { range, sum } from "../../src/base/integers.ts";
import { toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { probabilisticSerial } from "../../src/rules/probabilistic-serial.ts";
import { draw } from "../../src/rules/serial/draw.ts";
import { eat } from "../../src/rules/serial/eat.ts";
import { ranked } from "../support/documents.ts";
import { feasibleProblems } from "../support/generate.ts";
import { LONG, scaled } from "../support/scale.ts";
import { run } from "./support.ts";

const sharesOf = (document) => run(probabilisticSerial, document).shares.map((each) => Object.values(each).join(" "));

/** Eats in crumbs of one size, which is exact when the size divides every share. */
function eatInCrumbs(document, twin, crumbs) {
  const pinOf = ({ id }) => document.pins.find(({ person }) => person === id)?.item;
  const left = new Map(document.items.map(({ id, capacity }) => [id, capacity * crumbs]));
  const eaten = new Map();
  const eat = (person, item, amount) => {
    left.set(item, left.get(item) - amount);
    eaten.set(`${person.id} ${item}`, (eaten.get(`${person.id} ${item}`) ?? 0) + amount);
  };
  for (const person of document.people.filter(pinOf)) eat(person, pinOf(person), crumbs);
  const lists = document.people.map((person, i) =>
    [...left.keys()]
      .filter((item) => !pinOf(person) && twin.feasible.some((x) => x[i] === item))
      .sort((a, b) => twin.rank(i, a) - twin.rank(i, b)),
  );
  for (const _ of range(crumbs)) {
    const bites = lists.map((list) => list.find((item) => left.get(item) > 0));
    for (const [i, item] of bites.entries()) if (item) eat(document.people[i], item, 1);
  }
  return eaten;
}

/** With ties: tries every set of items for the one that runs out first. Gives each person's chance of each level. */
function eatBySubsets(document, twin) {
  let left = document.items.filter(({ capacity }) => capacity > 0);
  const since = document.people.map(() => 0);
  const eaten = new Map();
  for (let now = 0; now < 1; ) {
    const plates = since.map((_, i) => {
      const listed = left.filter(({ id }) => twin.rank(i, id) >= 0);
      return listed.filter(({ id }) => listed.every((other) => twin.rank(i, id) <= twin.rank(i, other.id)));
    });
    const eatersOf = (set) =>
      range(since.length).filter((i) => plates[i][0] && plates[i].every((a) => set.includes(a)));
    const endOf = (set) =>
      sum([...set.map((a) => a.capacity), ...eatersOf(set).map((i) => since[i])]) / eatersOf(set).length;
    const subsets = range(2 ** left.length - 1).map((bits) => left.filter((_, item) => ((bits + 1) >> item) & 1));
    now = Math.min(1, ...subsets.map(endOf));
    const gone = now < 1 ? subsets.find((set) => endOf(set) === now) : left;
    for (const i of eatersOf(gone)) {
      if (now - since[i] > 1e-9) eaten.set(`${i} ${twin.rank(i, plates[i][0].id)}`, expect.closeTo(now - since[i], 9));
      since[i] = now;
    }
    left = left.filter((item) => !gone.includes(item));
  }
  return eaten;
}

/** Every way that the draw can go, with its probability as a fraction. */
function* allDraws(problem, shares, forced = []) {
  const flips = [];
  const allocation = draw(shares, problem.people.length, problem.items.length, (favourable, possible) => {
    const heads = forced[flips.length] ?? true;
    flips.push({ heads, odds: heads ? favourable : possible - favourable, possible });
    return heads;
  });
  const product = (key) => flips.reduce((total, flip) => total * flip[key], 1n);
  yield { allocation, numerator: product("odds"), denominator: product("possible") };
  for (let turn = forced.length; turn < flips.length; turn++) {
    yield* allDraws(problem, shares, [...flips.slice(0, turn).map(({ heads }) => heads), false]);
  }
}

describe("probabilistic serial", () => {
  test("gives ten identical people exactly 1/10 of everything", () => {
    const { shares } = run(probabilisticSerial, ranked("abcdefghij", ...range(10).map(() => "abcdefghij")));
    expect(shares.map(({ share }) => share)).toEqual(range(100).map(() => "1/10"));
  });

  test("lists shares in the document's order, best item first", () => {
    expect(sharesOf(ranked("abc", "abc", "acb", "b")).join(", ")).toBe(
      "1 a 1/2, 1 b 1/4, 1 c 1/4, 2 a 1/2, 2 c 1/2, 3 b 3/4",
    );
  });

  test("agrees with eating in crumbs", () => {
    for (const { seed, document, twin } of feasibleProblems(scaled(20), { ties: false, pins: true })) {
      const crumbs = 2 * Number(eat(compile(document)).unit);
      const inCrumbs = run(probabilisticSerial, document, { seed }).shares.map(({ person, item, share }) => {
        const [numerator, denominator = 1] = share.split("/").map(Number);
        return [`${person} ${item}`, (numerator * crumbs) / denominator];
      });
      expect(new Map(inCrumbs), seed).toEqual(eatInCrumbs(document, twin, crumbs));
    }
  });

  test("agrees, where there are ties, with a search of every set of items", () => {
    for (const { seed, document, twin } of feasibleProblems(scaled(30), { people: 5, items: 4 })) {
      const eaten = new Map();
      for (const { person, item, share } of run(probabilisticSerial, document, { seed }).shares) {
        const [numerator, denominator = 1] = share.split("/");
        const key = `${person[1] - 1} ${twin.rank(person[1] - 1, item)}`;
        eaten.set(key, (eaten.get(key) ?? 0) + numerator / denominator);
      }
      expect(Object.fromEntries(eaten), seed).toEqual(Object.fromEntries(eatBySubsets(document, twin)));
    }
  });

  test("treats identical people with ties identically", () => {
    const { shares } = run(probabilisticSerial, ranked("abc", ...range(3).map(() => [["a", "b"], "c"])));
    expect(shares.map(({ share }) => share)).toEqual(range(9).map(() => "1/3"));
  });

  test("draws only Pareto-efficient allocations, with exactly the odds of the shares", () => {
    for (const { seed, document, twin } of feasibleProblems(scaled(30), { pins: true })) {
      const problem = compile(document, seed);
      const shares = eat(problem);
      const draws = [...allDraws(problem, shares)];
      for (const { allocation } of draws) {
        const x = twin.fromAssignment(toAssignment(problem, allocation));
        expect(twin.isFeasible(x) && twin.isParetoEfficient(x), seed).toBe(true);
      }
      for (const { person, item, amount } of shares.shares) {
        const [top, bottom] = draws
          .filter(({ allocation }) => allocation[person] === item)
          .reduce(([a, b], { numerator, denominator }) => [a * denominator + numerator * b, b * denominator], [0n, 1n]);
        expect(top * shares.unit, seed).toBe(amount * bottom);
      }
    }
  });

  test("follows those odds from seed to seed", LONG, () => {
    const document = ranked("abc", "abc", "acb", "b");
    const wins = range(2000).map((seed) => run(probabilisticSerial, document, { seed: String(seed) }).items[2] === "b");
    expect(Math.abs(sum(wins) - 1500)).toBeLessThan(70);
  });

  test("refuses group limits and minimum sizes by name", () => {
    const items = [{ id: "a", min: 1, groups: { G: 1 } }, "b"];
    const document = { ...ranked(items, [["a", "b"]]), groups: [{ id: "G", capacity: 1 }] };
    expect(() => run(probabilisticSerial, document)).toThrow(/minimum sizes.*\n.*group limits/);
  });
});
