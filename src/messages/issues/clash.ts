import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, peopleCount, quote } from "../words.ts";

export interface Pair {
  person: string;
  item: string;
}

const namesOf = (ids: readonly string[], most: number) => listOf(ids.map(quote).sort(), most);

/** A clash is told as its heading, then one issue for each constraint in it. */
export const CLASH_ISSUES = {
  "constraints-clash": (_: object) => "These constraints cannot all be met:",
  "clashing-pin": ({ person, item }: Pair) => `${quote(person)} is pinned to ${quote(item)}.`,
  "clashing-kept-seat": ({ person, item }: Pair) => `${quote(person)} keeps their seat in ${quote(item)}.`,
  "clashing-eligibility": ({ item, openTo }: { item: string; openTo: readonly string[] }) =>
    `${quote(item)} is open only to ${namesOf(openTo, 6)}.`,
  "clashing-ban": ({ person, item }: Pair) => `${quote(person)} is banned from ${quote(item)}.`,
  "clashing-seats": ({ item, capacity }: { item: string; capacity: number }) =>
    `${quote(item)} has ${countOf(capacity, "seat")}.`,
  "clashing-minimum": ({ item, min, mayClose }: { item: string; min: number; mayClose: boolean }) =>
    `${quote(item)} has a minimum of ${peopleCount(min)} ${mayClose ? "unless it closes" : "and may not close"}.`,
  "clashing-group-limit": ({ group, capacity, items }: { group: string; capacity: number; items: string[] }) =>
    `${quote(group)} has a limit of ${capacity} over ${namesOf(items, 6)}.`,
  "clashing-group-minimum": ({ group, min, items }: { group: string; min: number; items: string[] }) =>
    `${quote(group)} has a minimum of ${min}${items.length > 0 ? ` over ${namesOf(items, 6)}` : ", and no items"}.`,
  "too-few-takers": ({ people, items }: { people: string[]; items: string[] }) => {
    const who = people.length === 0 ? "Nobody" : `Only ${peopleCount(people.length)} (${namesOf(people, 8)})`;
    return `${who} can be given ${items.length === 1 ? "it" : "any of these"}.`;
  },
  "no-allocation-found": (_: object) =>
    "No allocation that meets the constraints was found, and none was ruled out. Allow more effort or time, or loosen the minimum sizes.",
} satisfies Catalogue;

export const clashIssue = /* @__PURE__ */ messagesOf(CLASH_ISSUES);
