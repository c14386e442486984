import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, didYouMean, listOf, peopleCount, quote, someOf } from "../words.ts";

/** The first few of `count`. */
type Some<Entry> = { count: number; first: readonly Entry[] };

function someWords<Entry>({ count, first }: Some<Entry>, word: (entry: Entry) => string): string {
  return listOf([...first.map(word), ...(count > first.length ? [`${count - first.length} more`] : [])]);
}

export const PROBLEM_NOTES = {
  "fields-ignored": ({ fields }: { fields: readonly string[] }) => `These fields were ignored: ${someOf(fields, 8)}.`,
  "seats-assumed": ({ seats, people, items }: { seats: number; people: number; items: number }) =>
    `No capacities were given, so each item has ${countOf(seats, "seat")} (${peopleCount(people)} over ${countOf(items, "item")}, rounded up).`,
  "listed-not-open": (facts: Some<{ person: string; items: readonly string[] }>) =>
    `${peopleCount(facts.count)} listed items that are not open to them, which are passed over: ${someWords(facts, ({ person, items }) => `${quote(person)} (${someOf(items, 3)})`)}.`,
  "nothing-open": (facts: Some<string>) =>
    `${peopleCount(facts.count)} listed nothing that they may have, and so can get no seat: ${someWords(facts, quote)}.`,
  "tag-of-nobody": (facts: Some<string> & { tag: string; suggestion?: string }) =>
    `Nobody has the tag ${quote(facts.tag)}, to which ${someWords(facts, quote)} ${facts.count === 1 ? "is" : "are"} open.${didYouMean(facts.suggestion) || " It may be a typo."}`,
  "nobody-has-tags": (facts: Some<string>) =>
    `Nobody has any tag, so nobody can be given ${someWords(facts, quote)}, which ${facts.count === 1 ? "is" : "are"} open to some tags only. People's tags go on the roster.`,
  "open-to-empty": (facts: Some<string>) =>
    `"openTo" is empty for ${someWords(facts, quote)}, which is taken as open to all.`,
  "pinned-not-open": (facts: Some<{ person: string; item: string }>) =>
    `A pin overrides eligibility for ${someWords(facts, ({ person, item }) => `${quote(person)} (${quote(item)})`)}.`,
  "priority-tiers": ({ tiers, first, without }: { tiers: number; first: number; without: number }) =>
    `Priority puts people in ${tiers} tiers, lowest number first, with ${peopleCount(first)} in the first.${without > 0 ? ` ${peopleCount(without)} with no priority ${without === 1 ? "comes" : "come"} last.` : ""}`,
  "seats-kept": ({ people, absent }: { people: number; absent: number }) =>
    `${peopleCount(people)} ${people === 1 ? "keeps their seat" : "keep their seats"} from the earlier round, and the verdict takes those as fixed.${absent > 0 ? ` ${absent} of them ${absent === 1 ? "is" : "are"} not among the people here.` : ""}`,
} satisfies Catalogue;

export const problemNote = /* @__PURE__ */ messagesOf(PROBLEM_NOTES);
