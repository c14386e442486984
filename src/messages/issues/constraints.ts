import { type Catalogue, messagesOf } from "../catalogue.ts";
import { nameOf } from "../text.ts";
import { countOf, listOf, peopleCount, quote, someOf } from "../words.ts";

type Pair = { person: string; item: string };

/** Names and labels by id, where the ids alone might mean nothing to a coordinator. */
type Named = { names?: readonly { id: string; name: string }[] };

const called = ({ names }: Named, id: string) => quote(nameOf(names?.find((each) => each.id === id) ?? { id }));

/** `ids` may be only the first few of `count`. */
function allCalled(facts: Named, ids: readonly string[], count = ids.length): string {
  const shown = ids.map((id) => called(facts, id));
  return listOf(count > ids.length ? [...shown, `${count - ids.length} more`] : shown);
}

/** What a given allocation breaks. */
const BREACHES = {
  "not-on-list": ({ person, item }: Pair) => `${quote(person)} has ${quote(item)}, which is not on their list.`,
  "pin-broken": ({ person, item }: Pair) => `${quote(person)} is pinned to ${quote(item)} and lacks it.`,
  "kept-seat-lost": ({ person, item }: Pair) => `${quote(person)} was to keep ${quote(item)} and lacks it.`,
  "ban-broken": ({ person, item }: Pair) => `${quote(person)} has ${quote(item)} but is banned from it.`,
  "not-eligible": ({ person, item, openTo }: Pair & { openTo: readonly string[] }) =>
    `${quote(person)} has ${quote(item)}, which is open only to ${someOf(openTo)}.`,
  "over-capacity": ({ item, people, capacity }: { item: string; people: readonly string[]; capacity: number }) =>
    `${quote(item)} has ${peopleCount(people.length)} (${someOf(people, 10)}) for ${countOf(capacity, "seat")}.`,
  "under-minimum": ({ item, count, min }: { item: string; count: number; min: number }) =>
    `${quote(item)} has ${peopleCount(count)}, under its minimum of ${min}.`,
  "group-over-limit": ({ group, load, capacity }: { group: string; load: number; capacity: number }) =>
    `${quote(group)} has a load of ${load}, over the limit of ${capacity}.`,
  "group-under-minimum": ({ group, load, min }: { group: string; load: number; min: number }) =>
    `${quote(group)} has a load of ${load}, under the minimum of ${min}.`,
} satisfies Catalogue;

/** What no allocation can meet. */
const CONFLICTS = {
  "pinned-twice": (facts: Pair & Named & { other: string }) =>
    `${called(facts, facts.person)} is pinned to both ${called(facts, facts.other)} and ${called(facts, facts.item)}, and can have only one.`,
  "pinned-and-banned": (facts: Pair & Named) =>
    `${called(facts, facts.person)} is both pinned to and banned from ${called(facts, facts.item)}.`,
  "kept-but-pinned": ({ person, item, pin }: Pair & { pin: string }) =>
    `${quote(person)} is to keep ${quote(item)}, but is pinned to ${quote(pin)}. Remove the pin, or take them out of the result that is kept.`,
  "pins-over-seats": (facts: Named & { item: string; people: readonly string[]; count: number; capacity: number }) =>
    `${called(facts, facts.item)} has ${countOf(facts.capacity, "seat")}, but ${allCalled(facts, facts.people, facts.count)} ${facts.count === 1 ? "is" : "are"} pinned to it.`,
  "minimum-over-seats": (facts: Named & { item: string; min: number; capacity: number }) =>
    `${called(facts, facts.item)} must take at least ${peopleCount(facts.min)}, but has ${countOf(facts.capacity, "seat")}.`,
  "forced-over-limit": (
    facts: Named & { group: string; items: readonly string[]; count: number; load: number; capacity: number },
  ) =>
    `${quote(facts.group)} has a limit of ${facts.capacity}, but the pins and minimums on ${allCalled(facts, facts.items, facts.count)} make a load of ${facts.load}.`,
  "group-minimum-over-limit": ({ group, min, capacity }: { group: string; min: number; capacity: number }) =>
    `${quote(group)} has a minimum of ${min}, over the limit of ${capacity}.`,
  "group-minimum-over-seats": ({ group, min, most }: { group: string; min: number; most: number }) =>
    `${quote(group)} has a minimum of ${min}, but ${most === 0 ? "no item with a seat" : `seats for a load of only ${most}`}.`,
  "minimums-over-people": (
    facts: Named & { items: readonly string[]; count: number; needed: number; people: number },
  ) =>
    `The minimums and pins on ${allCalled(facts, facts.items, facts.count)} need ${peopleCount(facts.needed)}, but there ${facts.people === 1 ? "is" : "are"} only ${facts.people}.`,
} satisfies Catalogue;

export const CONSTRAINT_ISSUES = {
  ...BREACHES,
  ...CONFLICTS,
  "feature-refused": ({ by, feature, example }: { by: string; feature: string; example: string }) =>
    `${by} cannot take ${feature}, which this problem has (see ${quote(example)}).`,
} satisfies Catalogue;

export const constraintIssue = /* @__PURE__ */ messagesOf(CONSTRAINT_ISSUES);
