import type { Random } from "../../base/random.ts";
import { positionsOn } from "../../intensity/relation/positions.ts";
import { withCommas } from "../../messages/words.ts";
import type { Allocation, Problem } from "../../problem/problem.ts";
import { drawProfile } from "../profiles/generate.ts";
import { socialOrdersOf } from "../social-orders.ts";
import { type Case, firstExample, isAmong, maximisers, spell, tryAll, tryRandom } from "./cases.ts";
import { type Claim, holdsIf } from "./claim.ts";
import { allStrictProfilesOfThree, balancedProfile, draws, strictRatingsProfile } from "./profiles.ts";

const impartial = (people: number, intensities: "gaps" | "none", random: Random) =>
  drawProfile({ model: "impartial", people, items: people, intensities }, random);

/** Names an allocation of one list that is missing from another. */
function showsMissing({ problem }: Case, list: Allocation[], from: Allocation[], says: string): string | undefined {
  const missing = list.find((x) => !isAmong(from, x));
  return missing && `${spell(problem, missing)} is ${says}.`;
}

/** For whole-number ratings. */
function showsDominatedUtilitarian(found: Case): string | undefined {
  const utilitarian = maximisers(found.problem, ({ preference }, level) => preference.ratings?.[level] ?? 0);
  return showsMissing(found, utilitarian, found.intensityEfficient, "utilitarian and not intensity-efficient");
}

export const propositions1And4: Claim = {
  name: "Propositions 1 and 4",
  claim: "Intensity-efficient allocations differ in general from utilitarian ones, and from positional ones.",
  async test(random) {
    const searches = [
      await firstExample(
        draws(() => strictRatingsProfile(3, random)),
        showsDominatedUtilitarian,
      ),
      await firstExample(
        draws(() => impartial(4, "gaps", random)),
        (found) =>
          showsMissing(found, found.positional, found.intensityEfficient, "positional and not intensity-efficient"),
      ),
      await firstExample(
        draws(() => impartial(3, "gaps", random)),
        (found) =>
          showsMissing(found, found.intensityEfficient, found.positional, "intensity-efficient and not positional"),
      ),
    ];
    const counterexamples = searches.flat();
    return {
      verdict: counterexamples.length === searches.length ? "holds" : "unconfirmed",
      finding: `Of ${searches.length} random searches for profiles on which the criteria part, ${counterexamples.length} succeed.`,
      figures: { examples: counterexamples.length },
      counterexamples,
    };
  },
};

export const proposition2: Claim = {
  name: "Proposition 2, Corollary 1",
  claim: "With strict and balanced ratings, utilitarian allocations are intensity-efficient, and so one exists.",
  test: (random) => tryRandom(() => balancedProfile(random), showsDominatedUtilitarian, "3 to 5 people"),
};

function showsOrdersDiffer(problem: Problem, scale: string): string | undefined {
  const { coincide, borda, positional } = socialOrdersOf(problem);
  const [first, second] = [borda, positional].map((order) => order.map(({ items }) => items.join(" = ")).join(" > "));
  return coincide ? undefined : `Borda's order is ${first}, and ${scale} the positional order is ${second}.`;
}

function onMidranks(problem: Problem): Problem {
  const people = problem.people.map((each) => ({
    ...each,
    positions: positionsOn("midrank", each.preference.relation),
  }));
  return { ...problem, scale: "midrank", people };
}

export const theorem4: Claim = {
  name: "Theorem 4",
  claim: "On linear profiles the intensity-positional social order is Borda's.",
  async test(random) {
    const profiles = [...draws(() => impartial(3 + random.below(3), "none", random), 1000)];
    const canonical = await tryAll(profiles, ({ problem }) => showsOrdersDiffer(problem, "on the canonical scale"));
    const midrank = await tryAll(profiles, ({ problem }) =>
      showsOrdersDiffer(onMidranks(problem), "with midranks, which are not the paper's scale,"),
    );
    return {
      verdict: holdsIf(canonical.failures === 0),
      finding:
        `Of ${withCommas(canonical.tried)} linear profiles of 3 to 5 people, drawn at random, the orders differ on ` +
        `${withCommas(canonical.failures)}. With midranks for the canonical scale they would on ${withCommas(midrank.failures)}.`,
      figures: { profiles: canonical.tried, failures: canonical.failures, failuresWithMidranks: midrank.failures },
      counterexamples: [...canonical.counterexamples, ...midrank.counterexamples],
    };
  },
};

function showsInefficientPositional(found: Case): string | undefined {
  const positional = maximisers(found.problem, ({ positions }, level) =>
    positions.numerator(level, positions.levels - 1),
  );
  return showsMissing(found, positional, found.paretoEfficient, "positional and not Pareto-efficient");
}

export const proposition3: Claim = {
  name: "Proposition 3",
  claim: "An intensity-positional allocation is a Borda allocation, and hence Pareto-efficient.",
  async test(random) {
    const profiles = allStrictProfilesOfThree();
    const notBorda = await tryAll(profiles, (found) =>
      showsMissing(found, found.positional, found.borda, "positional and not a Borda allocation"),
    );
    const notPareto = await tryAll(profiles, showsInefficientPositional);
    const disjoint = await firstExample(
      draws(() => impartial(4, "gaps", random)),
      ({ positional, borda }) =>
        positional.some((x) => isAmong(borda, x)) ? undefined : "No positional allocation is a Borda allocation.",
    );
    const counterexamples = [...notBorda.counterexamples, ...notPareto.counterexamples, ...disjoint];
    return {
      verdict: holdsIf(counterexamples.length === 0),
      finding:
        `Of all ${withCommas(notBorda.tried)} strict profiles of 3 people, ${withCommas(notBorda.failures)} have a positional ` +
        `allocation that is not a Borda one, and ${withCommas(notPareto.failures)} one that is not Pareto-efficient.` +
        (disjoint.length > 0 ? " With 4 people the two sets can be disjoint." : ""),
      figures: { profiles: notBorda.tried, notBorda: notBorda.failures, notParetoEfficient: notPareto.failures },
      counterexamples,
    };
  },
};
