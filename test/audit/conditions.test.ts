import { describe, expect, test } from "vitest";
import { conditionsOfProfile, conditionsOfSet } from "../../src/audit/conditions/conditions.ts";
import { range } from "../../src/base/integers.ts";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { balancedProfile, homeoMonotonicProfile, splitProfile } from "../../src/lab/paper/profiles.ts";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { socialOrders } from "../../src/lab/social-orders.ts";
import { bruteForce } from "../support/brute-force.ts";
import { caseNamed } from "../support/cases.ts";
import { ranked } from "../support/documents.ts";
import { randomProblem, STRICT, shuffled } from "../support/generate.ts";
import { atFullScale, scaled } from "../support/scale.ts";

/** Every way to split a list into sets. */
function partitions([first, ...rest]) {
  if (first === undefined) return [[]];
  return partitions(rest).flatMap((sets) => [
    [[first], ...sets],
    ...sets.map((set, at) => sets.with(at, [first, ...set])),
  ]);
}

/** The conditions as their definitions read, on sets of rows. */
function definitions(document) {
  const { s, rank } = bruteForce(document);
  const ids = document.items.map((item) => item.id ?? item);
  const top = (i, count) => ids.toSorted((a, b) => rank(i, a) - rank(i, b)).slice(0, count);
  const coincident = (set) => set.every((i) => `${top(i, set.length)}` === `${top(set[0], set.length)}`);
  const suits = (order, condition) => {
    const items = top(order[0], order.length);
    const gaps = items.flatMap((b, q) =>
      items.slice(0, q).flatMap((a, p) => (condition === "homeoMonotonic" || q === p + 1 ? [[a, b]] : [])),
    );
    const falls = (i, j, gap) =>
      condition === "strictlyMonotonic" ? s(i, ...gap) > s(j, ...gap) : s(i, ...gap) >= s(j, ...gap);
    return order.slice(1).every((j, place) => gaps.every((gap) => falls(order[place], j, gap)));
  };
  const is = (condition) => (set) =>
    coincident(set) &&
    permutations(set.length).some((order) =>
      suits(
        order.map((place) => set[place]),
        condition,
      ),
    );
  // An envy-free set is the same as its people, each alone with their best item.
  const splits = partitions([...document.people.keys()]).filter(
    (sets) => sets.every(coincident) && new Set(sets.flatMap((set) => top(set[0], set.length))).size === ids.length,
  );
  return { s, top, coincident, suits, is, splits };
}

function* profiles() {
  for (const seed of range(scaled(15))) {
    yield randomProblem(seed, { ...STRICT, people: 4, items: 4, alike: seed % 2 === 0, kinds: ["gaps", "ratings"] });
    yield splitProfile([[3, 1], [2, 2], [4], [3, 1, 1]][seed % 4], createRandom(seed));
  }
}

describe("conditions on profiles", () => {
  test("agree with their definitions, over every split", () => {
    const seen = new Set();
    for (const document of profiles()) {
      const { is, splits } = definitions(document);
      const found = conditionsOfProfile(document);
      const verdicts = [found.splits, found.homeoMonotonic, found.effectivelyHomeoMonotonic].map(({ holds }) => holds);
      expect(verdicts).toEqual([
        splits.length > 0,
        splits.every((sets) => !sets.every(is("monotonic")) || sets.every(is("homeoMonotonic"))),
        splits.some((sets) => sets.every(is("homeoMonotonic"))),
      ]);
      expect(conditionsOfProfile(shuffled(document, 1)).sets).toEqual(found.sets);
      seen.add(`${verdicts}`);
    }
    if (atFullScale) expect(seen.size).toBe(4);
  });

  test("give true witnesses and counterexamples for any set", () => {
    for (const document of profiles()) {
      const { s, top, coincident, suits, is } = definitions(document);
      const rowsOf = (ids) => ids.map((id) => document.people.findIndex((person) => person.id === id));
      for (const set of [
        [0, 1],
        [0, 1, 2],
        [0, 1, 2, 3],
        [1, 3],
      ]) {
        const found = conditionsOfSet(
          document,
          set.map((row) => document.people[row].id),
        );
        expect(found.envyFree.holds).toBe(new Set(set.flatMap((i) => top(i, 1))).size === set.length);
        expect(found.coincident.holds).toBe(coincident(set));
        for (const condition of coincident(set) ? ["monotonic", "strictlyMonotonic", "homeoMonotonic"] : []) {
          const { holds, order, people, gaps } = found[condition];
          expect(holds).toBe(is(condition)(set));
          if (holds) expect(suits(rowsOf(order), condition)).toBe(true);
          else {
            const [i, j] = rowsOf(people);
            expect([[1, -1], [0]]).toContainEqual(gaps.map(({ gap }) => Math.sign(s(i, ...gap) - s(j, ...gap))));
          }
        }
      }
    }
  });

  test("find the set that stands against Theorem 3", () => {
    const set = conditionsOfSet(caseNamed("not-homeo-monotonic-yet-exists").problem, ["1", "2", "3"]);
    expect([set.strictlyMonotonic.order, set.homeoMonotonic.holds]).toEqual([["1", "2", "3"], false]);
    expect(set.homeoMonotonic.gaps.at(-1)).toEqual({ gap: ["a", "c"], positions: ["5", "6"] });
  });

  test("test balance as its definition reads, in exact decimals", () => {
    const seen = new Set();
    for (const seed of range(scaled(30))) {
      const document = randomProblem(seed, { ...STRICT, people: 3, items: 3, kinds: ["ratings"] });
      const { s } = bruteForce(document);
      const tenths = (i, a, b) => Math.round(10 * (document.people[i].ratings[a] - document.people[i].ratings[b]));
      const breaks = (i, j, a, b) =>
        tenths(j, a, b) > 0 && tenths(i, a, b) >= tenths(j, a, b) && s(i, a, b) < s(j, a, b);
      const { holds, people, gap } = conditionsOfProfile(document).balanced;
      const pairs = permutations(3);
      expect(holds).toBe(!pairs.some(([i, j]) => pairs.some(([a, b]) => breaks(i, j, "abc"[a], "abc"[b]))));
      if (!holds) expect(breaks(...people.map((id) => id[1] - 1), ...gap)).toBe(true);
      seen.add(holds);
    }
    expect(seen.size).toBe(2);
  });

  test("refuse problems off the paper's domain by name", () => {
    expect(() => conditionsOfProfile(ranked("abc", "abc"))).toThrow(/as many people as items.*1 person and 3 items/);
    expect(() => conditionsOfProfile(ranked("ab", [["a", "b"]], "a"))).toThrow(/ties.*\n.*short lists/);
    expect(() => conditionsOfProfile(ranked([{ id: "a", capacity: 0 }], "a"))).toThrow(/"a" has none/);
    expect(() => conditionsOfSet(ranked("a", "a"), ["2"])).toThrow(/"2"/);
  });
});

describe("the paper's results, by brute force", () => {
  test("Proposition 2: with balanced ratings, utilitarian allocations are intensity-efficient", () => {
    for (const seed of range(scaled(10))) {
      const twin = bruteForce(balancedProfile(createRandom(seed)));
      expect(twin.best("utilitarian").every(twin.isIntensityEfficient), String(seed)).toBe(true);
    }
  });

  test("Theorem 2: the construction is intensity-efficient", () => {
    for (const seed of range(scaled(5))) {
      const document = homeoMonotonicProfile(createRandom(seed));
      const twin = bruteForce(document);
      const x = twin.fromAssignment(conditionsOfProfile(document).effectivelyHomeoMonotonic.assignment);
      expect(twin.isFeasible(x) && twin.isIntensityEfficient(x), String(seed)).toBe(true);
    }
  });

  test("Theorem 4: on linear profiles the two social orders coincide", () => {
    for (const seed of range(scaled(20))) {
      const size = { people: 1 + (seed % 7), items: 2 + (seed % 6) };
      const { borda, positional } = socialOrders(generateProfile({ ...size, intensities: "none", seed: String(seed) }));
      expect(positional).toEqual(borda);
    }
  });
});

describe("the social orders", () => {
  test("show the paper's integers on the canonical scale", () => {
    const { borda, positional, coincide } = socialOrders(caseNamed("two-want-the-same").problem);
    const written = (order) => order.map(({ items, exact }) => `${items.join("")} ${exact}`);
    expect([written(borda), written(positional), coincide]).toEqual([
      ["a 4", "b 3", "c 2"],
      ["a 6", "b 4", "c 3"],
      true,
    ]);
  });

  test("rank by the brute-force totals, with ties and short lists", () => {
    for (const seed of range(scaled(20))) {
      const document = randomProblem(seed);
      const twin = bruteForce(document);
      const found = socialOrders(document);
      for (const rule of ["borda", "positional"]) {
        const total = (item) =>
          Math.round(
            1e9 *
              twin.score(
                rule,
                document.people.map(() => item),
              ),
          );
        const totals = found[rule].map(({ items }) => [...new Set(items.map(total))]);
        expect(totals).toEqual(
          [...new Set(document.items.map(({ id }) => total(id)))].sort((a, b) => b - a).map((each) => [each]),
        );
      }
    }
  });
});
