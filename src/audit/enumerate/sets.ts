import { groupBy } from "../../base/collections.ts";
import { bordaScores, intensityRankScores } from "../../intensity/scores.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../../problem/problem.ts";
import { type ExactScores, exactScores } from "../../problem/search/exact-scores.ts";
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

/** Those with the highest total in the first tier, of them those with the highest in the second, and so on. */
function highestByTier(
  { people }: Problem,
  choosers: readonly Chooser[],
  list: Allocation[],
  worth: (person: number, item: number) => bigint,
): Allocation[] {
  const tiers = [...groupBy(choosers, ({ person }) => people[person].tier)].sort(([a], [b]) => a - b);
  return tiers.reduce(
    (kept, [, tier]) =>
      highest(kept, (x) =>
        tier.reduce((total, { person }) => total + (x[person] === NONE ? 0n : worth(person, x[person])), 0n),
      ),
    list,
  );
}

function bestScoring(problem: Problem, choosers: readonly Chooser[], list: Allocation[], scores: ExactScores) {
  const scoreOf = (person: number, item: number) =>
    scores.of(person, problem.options.level[optionOf(problem, person, item)]);
  return highestByTier(problem, choosers, list, scoreOf);
}

export function allocationSets(problem: Problem): AllocationSets {
  const choices = choicesOf(problem);
  const paretoEfficient = paretoSet(problem, choices);
  const flips = new Flips(problem, choices.choosers);
  const dominators = flips.dominators(paretoEfficient);
  // A Pareto improvement places more people or raises both scores, so every optimum is in the Pareto set.
  const fullest = highestByTier(problem, choices.choosers, paretoEfficient, () => 1n);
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
