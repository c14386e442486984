import { firstFew, groupBy } from "../../base/collections.ts";
import type { Issue } from "../../base/errors.ts";
import { sum } from "../../base/integers.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { expand, type ItemDocument, type PersonAndItem, type ProblemDocument, type RosterEntry } from "../document.ts";
import { tidyLoad, wholeLimit } from "../feasibility/loads.ts";
import { boundedItems, groupsWithMembers } from "../feasibility/room.ts";

/** A valid document, or a round's plan with its roster. */
type Planned = Omit<ProblemDocument, "people"> & { people?: readonly RosterEntry[] };

const everybodyIn = ({ people = [], roster }: Planned) => [
  ...(roster ?? []).map((entry) => expand<RosterEntry>(entry)),
  ...people,
];

/** The names and labels of some people and items, for a message. */
function namer(plan: Planned) {
  let known: Record<"people" | "items", Map<string, string | undefined>> | undefined;
  return (people: readonly string[], items: readonly string[]) => {
    known ??= {
      people: new Map(everybodyIn(plan).flatMap(({ id, name }) => (name ? [[id, name]] : []))),
      items: new Map(plan.items.map((item) => expand<ItemDocument>(item)).map(({ id, label }) => [id, label])),
    };
    const named = (ids: readonly string[], names: ReadonlyMap<string, string | undefined>) =>
      ids.flatMap((id) => (names.get(id) ? { id, name: names.get(id) as string } : []));
    return [...named(people, known.people), ...named(items, known.items)];
  };
}

export function pinnedTwice(plan: Planned): Issue[] {
  const namesOf = namer(plan);
  return [...groupBy(plan.pins ?? [], ({ person }) => person)].flatMap(([person, pins]) => {
    const [other, item] = new Set(pins.map((pin) => pin.item));
    if (item === undefined) return [];
    return constraintIssue("pinned-twice", { person, item, other, names: namesOf([person], [item, other]) });
  });
}

/** Pins that contradict each other or a ban, which no change of seats can mend. */
export function contradictionsOf(plan: Planned): Issue[] {
  const namesOf = namer(plan);
  const keyOf = ({ person, item }: PersonAndItem) => JSON.stringify([person, item]);
  const pins = new Map(plan.pins?.map((pin) => [keyOf(pin), pin]));
  const banned = new Set(pins.size > 0 ? plan.bans?.map(keyOf) : []);
  const both = [...pins].flatMap(([key, { person, item }]) =>
    banned.has(key) ? constraintIssue("pinned-and-banned", { person, item, names: namesOf([person], [item]) }) : [],
  );
  return [...pinnedTwice(plan), ...both];
}

/**
 * Pins and minimums that cannot be met, whatever people list. It only counts, so it is quick enough for every save.
 * What it reports is certain, but a clash that takes a search to find is left to `clashError`.
 * `people` is the most who can take part, where that is known.
 */
export function conflictsOf(plan: Planned, people?: number): Issue[] {
  const namesOf = namer(plan);
  const issues = contradictionsOf(plan);
  const pinsTo = groupBy(new Map(plan.pins?.map((pin) => [pin.person, pin])).values(), ({ item }) => item);
  const items = boundedItems(plan);
  const forced = items.map(({ id: item, capacity, min = 0, mayClose }) => {
    const pinned = pinsTo.get(item)?.map(({ person }) => person) ?? [];
    const least = pinned.length === 0 && mayClose ? 0 : Math.max(pinned.length, min);
    if (pinned.length > capacity) {
      const { count, first } = firstFew(pinned);
      issues.push(
        constraintIssue("pins-over-seats", { item, people: first, count, capacity, names: namesOf(first, [item]) }),
      );
    } else if (least > capacity) {
      issues.push(constraintIssue("minimum-over-seats", { item, min, capacity, names: namesOf([], [item]) }));
    }
    return least;
  });
  const forcedAmong = (rows: readonly number[]) => {
    const { count, first } = firstFew(rows.flatMap((row) => (forced[row] > 0 ? items[row].id : [])));
    return { items: first, count, names: namesOf([], first) };
  };

  for (const stated of groupsWithMembers(plan.groups ?? [], items)) {
    const { id: group, capacity, min, members } = stated;
    const whole = wholeLimit(stated, Infinity);
    const totalOf = (countOf: (row: number) => number) => ({
      whole: sum(whole.members.map(({ column, load }) => load * countOf(column))),
      shown: tidyLoad(sum(members.map(({ item, load }) => load * countOf(item)))),
    });
    const [least, most] = [totalOf((row) => forced[row]), totalOf((row) => items[row].capacity)];
    if (least.whole > whole.capacity) {
      const among = forcedAmong(members.map(({ item }) => item));
      issues.push(constraintIssue("forced-over-limit", { group, capacity, load: least.shown, ...among }));
    }
    if (min > capacity) issues.push(constraintIssue("group-minimum-over-limit", { group, min, capacity }));
    else if (most.whole < (whole.minimum ?? 0)) {
      issues.push(constraintIssue("group-minimum-over-seats", { group, min, most: most.shown }));
    }
  }
  const needed = sum(forced);
  if (people !== undefined && needed > people) {
    issues.push(constraintIssue("minimums-over-people", { needed, people, ...forcedAmong([...items.keys()]) }));
  }
  return issues;
}
