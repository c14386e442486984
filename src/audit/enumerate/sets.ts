import { bordaScores, intensityRankScores } from "../../intensity/scores.ts";
import { placedCount } from "../../problem/allocation.ts";
import { type ExactScores, exactScores } from "../../problem/exact-scores.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../../problem/problem.ts";
import { type Chooser, choicesOf } from "./choices.ts";
import { Flips } from "./flips.ts";
import { paretoSet } from "./pareto-set.ts";

/** The last three lists hold the very allocations of the first, so `includes` finds them. */
export interface AllocationSets {
  paretoEfficient: Allocation[];
  intensityEfficient: Allocation[];
  positional: Allocation[];
  borda: Allocation[];
  /** For each Pareto-efficient allocation, the place of one that dominates it, or NONE. */
  dominators: number[];
  flips: Flips;
}

/** All the allocations that share the highest value. */
export function highest(list: readonly Allocation[], value: (x: Allocation) => number | bigint): Allocation[] {
  let best: Allocation[] = [];
  let top: number | bigint = -Infinity;
  for (const x of list) {
    const each = value(x);
    if (each > top) [best, top] = [[], each];
    if (each === top) best.push(x);
  }
  return best;
}

function bestScoring(problem: Problem, choosers: readonly Chooser[], list: Allocation[], scores: ExactScores) {
  const scoreOf = (person: number, item: number) =>
    item === NONE ? 0n : scores.of(person, problem.options.level[optionOf(problem, person, item)]);
  return highest(list, (x) => choosers.reduce((total, { person }) => total + scoreOf(person, x[person]), 0n));
}

export function allocationSets(problem: Problem): AllocationSets {
  const choices = choicesOf(problem);
  const paretoEfficient = paretoSet(problem, choices);
  const flips = new Flips(problem, choices.choosers);
  const dominators = flips.dominators(paretoEfficient);
  // A Pareto improvement places more people or raises both scores, so every optimum is in the Pareto set.
  const fullest = highest(paretoEfficient, placedCount);
  return {
    paretoEfficient,
    intensityEfficient: paretoEfficient.filter((_, place) => dominators[place] === NONE),
    positional: bestScoring(problem, choices.choosers, fullest, exactScores(problem, intensityRankScores)),
    borda: bestScoring(problem, choices.choosers, fullest, exactScores(problem, bordaScores)),
    dominators,
    flips,
  };
}

/** The first allocation that dominates every other Pareto-efficient one or is equivalent to it (Corollary 2). */
export function dominantUpToEquivalence(sets: AllocationSets): Allocation | undefined {
  const { paretoEfficient, intensityEfficient, dominators, flips } = sets;
  return intensityEfficient.find((x) =>
    paretoEfficient.every((y, place) =>
      dominators[place] === NONE ? flips.areEquivalent(x, y) : flips.dominates(x, y),
    ),
  );
}

/** Where every allocation is dominated: some of them, each dominating the next and the last the first. */
export function dominanceCycle({ paretoEfficient, dominators }: AllocationSets): Allocation[] {
  const walk = new Set<number>();
  let place = 0;
  for (; !walk.has(place); place = dominators[place]) walk.add(place);
  const places = [...walk];
  return places
    .slice(places.indexOf(place))
    .reverse()
    .map((each) => paretoEfficient[each]);
}
