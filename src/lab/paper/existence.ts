import { splitConditions } from "../../audit/conditions/split.ts";
import { dominanceCycle, dominantUpToEquivalence } from "../../audit/enumerate/sets.ts";
import { permutations } from "../../base/permutations.ts";
import { withCommas } from "../../messages/words.ts";
import { toAllocation } from "../../problem/allocation.ts";
import { census } from "../census/census.ts";
import { type Case, firstExample, isAmong, spell, tryAll, tryRandom } from "./cases.ts";
import { type Claim, holdsIf } from "./claim.ts";
import { allStrictProfilesOfThree, draws, homeoMonotonicProfile, splitProfile } from "./profiles.ts";

function showsCycle(found: Case): string | undefined {
  if (found.intensityEfficient.length > 0) return undefined;
  const cycle = dominanceCycle(found).map((x) => spell(found.problem, x));
  return `Every allocation is dominated, and dominance runs in a circle: ${[...cycle, cycle[0]].join(" > ")}.`;
}

export const theorem1: Claim = {
  name: "Theorem 1",
  claim: "An intensity-efficient allocation always exists for 3 people, but not for 4.",
  async test(random) {
    const three = await tryAll(allStrictProfilesOfThree(), showsCycle);
    const four = await census(4, { model: "shared" });
    const without = await firstExample(
      draws(() => splitProfile([4], random)),
      showsCycle,
    );
    return {
      verdict: holdsIf(three.failures === 0 && four.withoutEfficient > 0),
      finding:
        `Of all ${withCommas(three.tried)} strict profiles of 3 people, ${withCommas(three.failures)} lack one. Of the ` +
        `${withCommas(four.profiles)} in which 4 people share one ranking, ${withCommas(four.withoutEfficient)} do.`,
      figures: { profiles: [three.tried, four.profiles], withoutEfficient: [three.failures, four.withoutEfficient] },
      counterexamples: [...three.counterexamples, ...without],
    };
  },
};

/** What an effectively homeo-monotonic profile shows against Lemma 3, Theorem 2 or Corollary 2. */
function againstTheorem2(found: Case): string | undefined {
  const { problem, paretoEfficient, intensityEfficient } = found;
  const { sets, effectivelyHomeoMonotonic } = splitConditions(problem);
  if (!effectivelyHomeoMonotonic.holds) throw new Error("The profile is not effectively homeo-monotonic.");
  const built = toAllocation(problem, effectivelyHomeoMonotonic.assignment);
  if (!isAmong(intensityEfficient, built)) return `The construction's ${spell(problem, built)} is not efficient.`;

  const coincident = sets.filter(({ envyFree }) => !envyFree.holds).map(({ people }) => people);
  const holders = new Map(Array.from(built, (item, person) => [item, problem.people[person].id]));
  const staysInSet = (item: number, person: number) =>
    item === built[person] ||
    coincident.some((set) => set.includes(problem.people[person].id) && set.includes(holders.get(item) ?? ""));
  const expected = coincident.reduce((count, { length }) => count * permutations(length).length, 1);
  if (paretoEfficient.length !== expected || !paretoEfficient.every((x) => x.every(staysInSet))) {
    return "The Pareto-efficient allocations are not those that give each set its own items.";
  }
  const lacksDominant = coincident.every(({ length }) => length === 2) && !dominantUpToEquivalence(found);
  return lacksDominant ? "No allocation is dominant up to equivalence." : undefined;
}

export const theorem2: Claim = {
  name: "Theorem 2, Lemma 3, Corollary 2",
  claim:
    "An effectively homeo-monotonic profile has an intensity-efficient allocation, which is dominant up to " +
    "equivalence when its sets are pairs. Its Pareto-efficient allocations give each set its own items.",
  test: (random) => tryRandom(() => homeoMonotonicProfile(random), againstTheorem2, "3 to 6 people"),
};

function againstTheorem3({ problem, intensityEfficient }: Case): string | undefined {
  const set = splitConditions(problem).sets.find(
    ({ strictlyMonotonic, homeoMonotonic }) => strictlyMonotonic?.holds && !homeoMonotonic?.holds,
  );
  if (!set || intensityEfficient.length === 0) return undefined;
  return (
    `${spell(problem, intensityEfficient[0])} is intensity-efficient, and people ${set.people.join(", ")} are strictly ` +
    `monotonic but not homeo-monotonic. ${set.homeoMonotonic?.because}`
  );
}

export const theorem3: Claim = {
  name: "Theorem 3",
  claim:
    "If a profile has an intensity-efficient allocation, every strictly monotonic top-preference-coincident set " +
    "in it is homeo-monotonic.",
  async test(random) {
    const counterexamples = await firstExample(
      draws(() => splitProfile([3, 1, 1], random)),
      againstTheorem3,
    );
    const people = counterexamples.map(({ problem }) => problem.people.length);
    return {
      verdict: holdsIf(counterexamples.length === 0),
      finding:
        counterexamples.length === 0
          ? "A random search found no counterexample."
          : `Under our reading of the definitions, a random search finds a counterexample with ${people[0]} people.`,
      figures: { people },
      counterexamples,
    };
  },
};
