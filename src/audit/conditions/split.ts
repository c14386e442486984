import { groupBy, sortedById } from "../../base/collections.ts";
import { listOf } from "../../messages/words.ts";
import type { Assignment } from "../../problem/document.ts";
import type { Person, Problem } from "../../problem/problem.ts";
import type { Condition } from "./domain.ts";
import { type SetConditions, setConditions } from "./sets.ts";

/** The counterexample names the people whose set is at fault. */
type ProfileCondition<Witness = unknown> = Condition<Witness, { people: string[] }>;

export interface SplitConditions {
  /** Those with a best item of their own, and each set of people who share one. No other split can work. */
  sets: SetConditions[];
  /** Whether `sets` are at most one envy-free set and top-preference-coincident ones, with no item in common. */
  splits: ProfileCondition;
  /** Definition 10. It holds vacuously where there is no split into monotonic sets. */
  homeoMonotonic: ProfileCondition;
  /** Definition 11. The witness is the intensity-efficient allocation that Theorem 2 constructs. */
  effectivelyHomeoMonotonic: ProfileCondition<{ assignment: Assignment }>;
}

/** A set holds its people's best items, so those who share a best item must be together, and only they. */
function candidateSets({ people }: Problem): Person[][] {
  const sets = [...groupBy(sortedById(people), ({ listed }) => listed[0]).values()];
  const alone = sets.filter(({ length }) => length === 1).flat();
  return [...(alone.length > 0 ? [alone] : []), ...sets.filter(({ length }) => length > 1)];
}

function itemsOf({ envyFree, coincident }: SetConditions): string[] | undefined {
  if (envyFree.holds) return envyFree.items;
  return coincident.holds ? coincident.items : undefined;
}

const named = ({ people }: SetConditions) => `{${people.join(", ")}}`;

function splits(sets: readonly SetConditions[]): ProfileCondition {
  const owners = new Map<string, SetConditions>();
  for (const set of sets) {
    const items = itemsOf(set);
    if (!items) {
      const because = `${named(set)} share a best item, but are not top-preference-coincident.`;
      return { holds: false, because, people: set.people };
    }
    for (const item of items) {
      const other = owners.get(item);
      if (other) {
        const because = `${named(other)} and ${named(set)} both need ${item}.`;
        return { holds: false, because, people: [...other.people, ...set.people] };
      }
      owners.set(item, set);
    }
  }
  return { holds: true, because: `The sets are ${listOf(sets.map(named))}.` };
}

/** Each set's items go to its people in turn, in the order that works for every two of those items. */
function handOut({ personIndex }: Problem, sets: readonly SetConditions[]): Assignment {
  const itemOf = new Map<string, string>();
  for (const set of sets) {
    const order = set.homeoMonotonic?.holds ? set.homeoMonotonic.order : set.people;
    for (const [place, item] of (itemsOf(set) ?? []).entries()) itemOf.set(order[place], item);
  }
  return Array.from(personIndex.keys(), (person) => ({ person, item: itemOf.get(person) ?? null }));
}

export function splitConditions(problem: Problem): SplitConditions {
  const sets = candidateSets(problem).map((set) => setConditions(problem, set));
  const split = splits(sets);
  const vacuous = { holds: true, because: "Vacuously, as it has no split into monotonic sets." } as const;
  if (!split.holds) return { sets, splits: split, homeoMonotonic: vacuous, effectivelyHomeoMonotonic: split };

  const unordered = sets.find(({ homeoMonotonic }) => homeoMonotonic?.holds === false);
  if (!unordered) {
    const holds = { holds: true, because: "Each top-preference-coincident set is homeo-monotonic." } as const;
    const effectivelyHomeoMonotonic = { ...holds, assignment: handOut(problem, sets) };
    return { sets, splits: split, homeoMonotonic: holds, effectivelyHomeoMonotonic };
  }
  const because = `${named(unordered)} is not homeo-monotonic.`;
  const fails = { holds: false, because, people: unordered.people } as const;
  const isMonotonic = sets.every(({ monotonic }) => monotonic?.holds !== false);
  return { sets, splits: split, homeoMonotonic: isMonotonic ? fails : vacuous, effectivelyHomeoMonotonic: fails };
}
