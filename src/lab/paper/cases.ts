import { audit } from "../../audit/audit.ts";
import { type AllocationSets, allocationSets, highest } from "../../audit/enumerate/sets.ts";
import { createControl } from "../../base/control.ts";
import { sum } from "../../base/integers.ts";
import { permutations } from "../../base/permutations.ts";
import { withCommas } from "../../messages/words.ts";
import { toAssignment } from "../../problem/allocation.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { type Allocation, listedLevel, type Person, type Problem } from "../../problem/problem.ts";
import { type Evidence, type Example, holdsIf } from "./claim.ts";
import { draws } from "./profiles.ts";

/** A profile of the paper's domain, with its sets of allocations. */
export interface Case extends AllocationSets {
  problem: Problem;
}

export function caseOf(document: ProblemDocument): Case {
  const problem = compile(document, "paper");
  return { problem, ...allocationSets(problem) };
}

export function spell(problem: Problem, allocation: Allocation): string {
  return toAssignment(problem, allocation)
    .map(({ item }) => item)
    .join("");
}

export function isAmong(list: readonly Allocation[], x: Allocation): boolean {
  return list.some((y) => y.every((item, person) => item === x[person]));
}

const allAllocations = ({ people }: Problem) => permutations(people.length).map((items) => Int32Array.from(items));

/** The allocations with the highest total of a whole-number score. It assumes nothing of Pareto efficiency. */
export function maximisers(problem: Problem, score: (person: Person, level: number) => number): Allocation[] {
  return highest(allAllocations(problem), (x) =>
    sum(problem.people.map((person, index) => score(person, listedLevel(person, x[index])))),
  );
}

/** Writes a case out, once the audit, which shares no search with the enumeration, agrees on every allocation. */
export async function verified(found: Case, shows: string): Promise<Example> {
  const { problem } = found;
  for (const x of allAllocations(problem)) {
    const verdict = await audit(problem, x, createControl());
    for (const set of ["paretoEfficient", "intensityEfficient"] as const) {
      if (verdict[set] === (isAmong(found[set], x) ? "yes" : "no")) continue;
      throw new Error(
        `The audit and the enumeration differ on ${spell(problem, x)}: ${JSON.stringify(problem.document)}`,
      );
    }
  }
  const spelt = (list: Allocation[]) => list.map((x) => spell(problem, x));
  return {
    shows,
    problem: problem.document,
    paretoEfficient: spelt(found.paretoEfficient),
    intensityEfficient: spelt(found.intensityEfficient),
    positional: spelt(found.positional),
    borda: spelt(found.borda),
  };
}

/** The first of the profiles about which `shows` has something to say, as a list of one or none. */
export async function firstExample(
  profiles: Iterable<ProblemDocument>,
  shows: (found: Case) => string | undefined,
): Promise<Example[]> {
  for (const profile of profiles) {
    const found = caseOf(profile);
    const sentence = shows(found);
    if (sentence !== undefined) return [await verified(found, sentence)];
  }
  return [];
}

/** Counts the profiles about which `shows` has something to say, and keeps the first. */
export async function tryAll(profiles: Iterable<ProblemDocument>, shows: (found: Case) => string | undefined) {
  const all = [...profiles];
  const failing = all.filter((profile) => shows(caseOf(profile)) !== undefined);
  return { tried: all.length, failures: failing.length, counterexamples: await firstExample(failing, shows) };
}

/** Tests a claim about every profile of some kind on a thousand of them. */
export async function tryRandom(
  draw: () => ProblemDocument,
  shows: (found: Case) => string | undefined,
  size: string,
): Promise<Evidence> {
  const { tried, failures, counterexamples } = await tryAll(draws(draw, 1000), shows);
  return {
    verdict: holdsIf(failures === 0),
    finding: `Of ${withCommas(tried)} such profiles of ${size}, drawn at random, ${withCommas(failures)} contradict this.`,
    figures: { profiles: tried, failures },
    counterexamples,
  };
}
