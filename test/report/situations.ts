import { KeenerError } from "../../src/base/errors.ts";
import { createRandom } from "../../src/base/random.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { RULE_NAMES, RULES } from "../../src/rules/table.ts";
import { bruteForce } from "../support/brute-force.ts";
import { randomProblem } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

/** With priority, eligibility and groups' minimums. */
export const TERM_SHAPES = {
  "two tiers and eligibility": { alike: true, people: 5, items: 4, tiers: 2, eligibility: true },
  "a tier each and few seats": { alike: true, people: 5, items: 3, tiers: "each", seats: false },
  "groups with minimums": { people: 4, items: 4, groups: "overlapping", groupMinimums: true, tiers: 2 },
};

export const SHAPES = {
  "ties, seats and short lists": { people: 5, items: 4 },
  "near-identical strict rankings": { alike: true, people: 5, items: 4, ties: false, pins: true },
  "ratings alone": { alike: true, people: 5, items: 4, kinds: ["ratings"] },
  "rankings alone": { alike: true, people: 4, items: 3, ties: false, kinds: ["ranking"] },
  "nested groups": { alike: true, people: 5, items: 4, groups: "nested" },
  "nested groups and minimums": { alike: true, people: 5, items: 4, groups: "nested", minimums: "fixed" },
  "overlapping groups and closing": { people: 5, items: 4, pins: true, groups: "overlapping", minimums: "closing" },
};

async function unlessRefused(document, options) {
  try {
    return [await allocate(document, options)];
  } catch (error) {
    if (error instanceof KeenerError) return [];
    throw error;
  }
}

/** Small problems, each with a user's own allocations, every rule's result, and results after a late change. */
export async function* situations(features, count, rules = RULE_NAMES) {
  for (let seed = 0; seed < scaled(count); seed++) {
    const document = randomProblem(`report ${seed}`, features);
    const random = createRandom("situation", seed);
    const truth = bruteForce(document);
    if (truth.feasible.length === 0) continue;
    const pick = (list) => list[random.below(list.length)];
    const held = pick(truth.feasible.filter((x) => truth.placed(x) === truth.mostPlaced));
    for (const [i, person] of document.people.entries()) person.holds = held[i] ?? undefined;
    const previous = pick(truth.feasible);
    const situation = (result, before?) => ({
      document,
      truth,
      result,
      before,
      x: truth.fromAssignment(result.assignment),
    });

    for (const x of [previous, held]) yield situation({ assignment: truth.toAssignment(x) });
    for (const rule of rules) {
      for (const result of await unlessRefused(document, { rule })) yield situation(result);
      if (!RULES[rule].takes.includes("previous")) continue;
      for (const result of await unlessRefused(document, { rule, previous: truth.toAssignment(previous) })) {
        yield situation(result, previous);
      }
    }
  }
}

/** The same problems after freed seats were passed on, and after a second round. Only the rules that tell them apart. */
export async function* laterSituations(features, count) {
  for await (const { document, truth, result, before } of situations(features, count, ["efficient", "borda"])) {
    if (!before) continue;
    const { rule } = result;
    const previous = truth.toAssignment(before);
    const situation = (result, more) => ({
      document,
      truth,
      result,
      x: truth.fromAssignment(result.assignment),
      ...more,
    });
    for (const moved of await unlessRefused(document, { rule, previous, moveUp: true }))
      yield situation(moved, { before });

    const keep = previous.filter(({ item }, i) => item !== null && i % 2 === 0);
    // By the definitions, a kept seat is a pin.
    const pinned = { ...document, pins: [...(document.pins ?? []), ...keep] };
    for (const second of await unlessRefused(document, { rule, keep })) {
      yield situation(second, { document: pinned, truth: bruteForce(pinned), given: document });
    }
  }
}
