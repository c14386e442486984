import { countInversions } from "../audit/inversions.ts";
import { countWhere, groupBy } from "../base/collections.ts";
import { tiesOf } from "../intensity/ties.ts";
import { toAllocation } from "../problem/allocation.ts";
import { compileKeeping } from "../problem/compile.ts";
import type { PersonDocument } from "../problem/document.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import type { Result } from "../rules/types.ts";
import type { IntensityEffect, Performance, PriorityEffect } from "./comparison.ts";
import { movesBetween, tallyMoves } from "./moves.ts";
import { choicesReceived, meanRating } from "./statistics.ts";

/** Runs the rule under study on a variant of the problem. */
type Rerun = (variant: Problem) => Promise<Result>;

export type Study<Effect> = (problem: Problem, result: Result, rerun: Rerun) => Promise<Effect>;

const MOST_BANDS = 5;

export function performanceOf(problem: Problem, allocation: Allocation, inversions: number): Performance {
  return { ...choicesReceived(problem, allocation), meanRating: meanRating(problem, allocation), inversions };
}

function withRankingsAlone({ document, seed, people, personIndex, items }: Problem): Problem {
  const ranked = document.people.map(
    ({ ratings, gaps, answers, ...person }): PersonDocument => ({
      ...person,
      ranking: tiesOf(people[personIndex.get(person.id) ?? NONE].preference),
    }),
  );
  const kept = people.filter(({ isKept }) => isKept).map(({ id, pin }) => ({ person: id, item: items[pin].id }));
  return compileKeeping({ ...document, people: ranked }, kept, seed);
}

export function informedCount({ people }: Problem): number {
  return countWhere(people, ({ preference }) => preference.source !== "ranking");
}

export async function intensityEffect(problem: Problem, result: Result, rerun: Rerun): Promise<IntensityEffect> {
  const plain = await rerun(withRankingsAlone(problem));
  const before = toAllocation(problem, plain);
  return {
    rule: result.rule,
    informed: informedCount(problem),
    rankingsAlone: performanceOf(problem, before, countInversions(problem, before)),
    moves: movesBetween(problem, plain.assignment, result.assignment),
  };
}

/** Each tier by itself, or a few bands of about as many people where the tiers are many. No tier is split. */
function bandsOf({ people, tiers }: Problem): number[][] {
  const byTier = [...people.keys()]
    .filter((person) => !people[person].isKept)
    .sort((a, b) => people[a].tier - people[b].tier);
  const bandOfTier = new Map<number, number>();
  for (const [place, person] of byTier.entries()) {
    const { tier } = people[person];
    if (!bandOfTier.has(tier))
      bandOfTier.set(tier, tiers <= MOST_BANDS ? tier : Math.floor((MOST_BANDS * place) / byTier.length));
  }
  return [...groupBy(byTier, (person) => bandOfTier.get(people[person].tier)).values()];
}

export async function priorityEffect(problem: Problem, result: Result, rerun: Rerun): Promise<PriorityEffect> {
  const { people } = problem;
  const level = await rerun({ ...problem, tiers: 1, people: people.map((person) => ({ ...person, tier: 0 })) });
  const moves = movesBetween(problem, level.assignment, result.assignment);
  const [withPriority, withoutPriority] = [result, level].map((each) => toAllocation(problem, each));
  const tiers = bandsOf(problem).map((band) => {
    const members = band.map((person) => people[person]);
    const receivedIn = (all: Allocation) =>
      choicesReceived(
        { people: members },
        Int32Array.from(band, (person) => all[person]),
      );
    const ids = new Set(members.map(({ id }) => id));
    const { betterOff, worseOff } = tallyMoves(moves.filter(({ person }) => ids.has(person)));
    return {
      firstTier: members[0].tier + 1,
      lastTier: members[members.length - 1].tier + 1,
      people: band.length,
      withPriority: receivedIn(withPriority),
      withoutPriority: receivedIn(withoutPriority),
      betterOff,
      worseOff,
    };
  });
  return { rule: result.rule, tiers };
}
