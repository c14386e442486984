import { conditionsOfProfile } from "../../audit/conditions/conditions.ts";
import { range, sum } from "../../base/integers.ts";
import { permutations } from "../../base/permutations.ts";
import type { Random } from "../../base/random.ts";
import { listStrictRelations, sampleStrictRelation } from "../../intensity/theory/strict.ts";
import type { Span, Statement } from "../../intensity/types.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { itemName } from "../profiles/generate.ts";
import { relationOn } from "./strict-relations.ts";

const itemsFor = (people: number) => range(people).map(itemName);

function profileOf(statements: readonly Statement[]): ProblemDocument {
  const people = statements.map((statement, index) => ({ id: String(index + 1), ...statement }));
  return { version: 1, items: itemsFor(people.length), people };
}

/** A search that has drawn this many without success gives up. */
const LONGEST_SEARCH = 20_000;

export function* draws<Drawn>(draw: () => Drawn, count = LONGEST_SEARCH): Generator<Drawn> {
  for (let drawn = 0; drawn < count; drawn++) yield draw();
}

export function allStrictProfilesOfThree(): ProblemDocument[] {
  const statements = permutations(3)
    .reverse()
    .flatMap((order) => Array.from(listStrictRelations(3), (gaps) => relationOn(order.map(itemName), gaps)));
  return statements.flatMap((first) =>
    statements.flatMap((second) => statements.map((third) => profileOf([first, second, third]))),
  );
}

/** Whether, on the gaps among their best levels, one relation is everywhere at least as keen as the other. */
function areComparable(first: readonly Span[], second: readonly Span[], levels: number): boolean {
  const leads = first.flatMap(([p, q], place) =>
    q < levels ? [second.findIndex((gap) => gap[0] === p && gap[1] === q) - place] : [],
  );
  return leads.every((lead) => lead >= 0) || leads.every((lead) => lead <= 0);
}

/**
 * Strict, in sets of these sizes whose people rank their own set's items first and in one order. A relation is drawn
 * again until it suits each earlier one of its set.
 */
export function splitProfile(
  sizes: readonly number[],
  random: Random,
  suits: typeof areComparable = () => true,
): ProblemDocument {
  const items = itemsFor(sum(sizes));
  const statements = sizes.flatMap((size, set) => {
    const relations: Span[][] = [];
    while (relations.length < size) {
      const drawn = sampleStrictRelation(items.length, random);
      if (relations.every((earlier) => suits(earlier, drawn, size))) relations.push(drawn);
    }
    const first = sum(sizes.slice(0, set));
    return relations.map((gaps) =>
      relationOn([...items.slice(first, first + size), ...random.shuffle(items.toSpliced(first, size))], gaps),
    );
  });
  return profileOf(statements);
}

/** Effectively homeo-monotonic, of three to six people, with the sizes of its sets drawn too. */
export function homeoMonotonicProfile(random: Random): ProblemDocument {
  const sizes: number[] = [];
  for (let left = 3 + random.below(4); left > 0; left -= sizes[sizes.length - 1]) {
    sizes.push(1 + random.below(Math.min(left, 4)));
  }
  return splitProfile(sizes, random, areComparable);
}

/** Whole numbers from 100 down, no two pairs of which differ by the same amount. */
function strictRatings(count: number, random: Random): number[] {
  for (;;) {
    const ratings = range(count).map(() => random.below(101));
    const differences = ratings.flatMap((a, place) => ratings.slice(0, place).map((b) => Math.abs(a - b)));
    if (new Set([0, ...differences]).size > differences.length) return ratings.sort((a, b) => b - a);
  }
}

function ratedProfile(people: number, ratingsOfOne: () => number[]): ProblemDocument {
  const rate = (ratings: number[]) => Object.fromEntries(ratings.map((rating, item) => [itemName(item), rating]));
  return profileOf(range(people).map(() => ({ ratings: rate(ratingsOfOne()) })));
}

export function strictRatingsProfile(people: number, random: Random): ProblemDocument {
  return ratedProfile(people, () => random.shuffle(strictRatings(people, random)));
}

/**
 * Strict and balanced, of three to five people. Free ratings of more than three are seldom balanced, so there each
 * person takes one set of ratings, or its mirror image, and moves each a little.
 */
export function balancedProfile(random: Random): ProblemDocument {
  const people = 3 + random.below(3);
  for (;;) {
    const shared = strictRatings(people, random);
    const nearShared = () => {
      const isMirrored = random.below(2) === 1;
      return random.shuffle(shared.map((rating) => 5 * (isMirrored ? 100 - rating : rating) + random.below(3)));
    };
    const profile = people === 3 ? strictRatingsProfile(people, random) : ratedProfile(people, nearShared);
    if (conditionsOfProfile(profile).balanced?.holds) return profile;
  }
}
