import { range } from "../../base/integers.ts";
import { permutations } from "../../base/permutations.ts";
import { withCommas } from "../../messages/words.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { applySwaps, findSwaps } from "../../rules/priority/swaps.ts";
import { takeTurns } from "../../rules/random-priority.ts";
import { type Case, caseOf, isAmong, spell, verified } from "./cases.ts";
import { type Claim, type Example, holdsIf } from "./claim.ts";
import { allStrictProfilesOfThree, draws, homeoMonotonicProfile } from "./profiles.ts";

interface Run {
  found: Case;
  story: string;
  keepsOrDominates: boolean;
  isParetoEfficient: boolean;
}

function runsOn(profile: ProblemDocument, orders: readonly number[][]): Run[] {
  const found = caseOf(profile);
  const { problem } = found;
  return orders.map((order) => {
    const start = takeTurns(problem, order, "priority-swap");
    const end = applySwaps(start, findSwaps(problem, start, order));
    const priority = order.map((person) => problem.people[person].id).join(", ");
    return {
      found,
      story: `With priority ${priority} the mechanism turns ${spell(problem, start)} into ${spell(problem, end)}`,
      keepsOrDominates: isAmong([start], end) || found.flips.dominates(end, start),
      isParetoEfficient: isAmong(found.paretoEfficient, end),
    };
  });
}

async function firstOf([run]: readonly Run[], ending: string): Promise<Example[]> {
  return run ? [await verified(run.found, `${run.story}, ${ending}.`)] : [];
}

export const proposition6: Claim = {
  name: "Proposition 6",
  claim:
    "With 3 people, or an effectively homeo-monotonic profile, the mechanism returns its random-priority " +
    "allocation or one that intensity-dominates it.",
  async test(random) {
    const three = allStrictProfilesOfThree().flatMap((profile) => runsOn(profile, permutations(3)));
    const drawn = [...draws(() => homeoMonotonicProfile(random), 500)].flatMap((profile) =>
      runsOn(profile, [...draws(() => random.shuffle(range(profile.people.length)), 6)]),
    );
    const failures = [...three, ...drawn].filter(({ keepsOrDominates }) => !keepsOrDominates);
    const inefficient = three.filter(({ isParetoEfficient }) => !isParetoEfficient);
    return {
      verdict: holdsIf(failures.length === 0),
      finding:
        `Of all ${withCommas(three.length)} runs with 3 people and ${withCommas(drawn.length)} on random effectively ` +
        `homeo-monotonic profiles, ${withCommas(failures.length)} do otherwise. In ${withCommas(inefficient.length)} of the ` +
        "runs with 3 people the result is not Pareto-efficient, which the proposition does not promise.",
      figures: {
        runs: [three.length, drawn.length],
        failures: failures.length,
        notParetoEfficient: inefficient.length,
      },
      counterexamples: [
        ...(await firstOf(failures, "which does not dominate it")),
        ...(await firstOf(inefficient, "which is not Pareto-efficient")),
      ],
    };
  },
};
