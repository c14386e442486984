import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, didYouMean, listOf, quote } from "../words.ts";

type Gap = readonly [better: string, worse: string];
type Found = { found: string };

/** One link of a contradiction. `answer` is the path of the answer that makes it, where the ranking does not. */
type Link = { from: Gap; to: Gap; kind: keyof typeof VERBS; answer?: string };

const VERBS = { more: "is larger than", same: "is the same as", contains: "contains" };
const MOST_LINKS_NAMED = 20;

function describeGap([better, worse]: Gap): string {
  return `${quote(better)} over ${quote(worse)}`;
}

/** In a problem, an issue with a statement carries its person, and says so first. */
function ofSomebody<Sentences extends Catalogue>(sentences: Sentences): Sentences {
  const entries = Object.entries(sentences).map(([code, sentence]): [string, Catalogue[string]] => [
    code,
    (facts: { person?: string }, face) => forPerson(facts.person, sentence(facts as never, face)),
  ]);
  return Object.fromEntries(entries) as Sentences;
}

export function forPerson(person: string | undefined, sentence: string): string {
  return person === undefined ? sentence : `For ${quote(person)}: ${sentence}`;
}

/** What one person said. */
export const STATEMENT_ISSUES = /* @__PURE__ */ ofSomebody({
  "no-preference": (_: object) => 'A person needs a "ranking" or "ratings".',
  "fields-exclude": ({ one, other }: { one: string; other: string }) => `Give "${one}" or "${other}", not both.`,
  "too-many-levels": ({ count, limit }: { count: number; limit: number }) =>
    `There are ${count} levels of preference, and the limit is ${limit}.`,
  "ranking-not-list": ({ found }: Found) => `A ranking must be a list of items, best first, not ${found}.`,
  "ranked-item-not-id": ({ found }: Found) => `A ranked item must be an id in quotes, not ${found}.`,
  "item-ranked-again": ({ item }: { item: string }) => `${quote(item)} is ranked more than once.`,
  "ratings-not-object": (_: object) => 'Ratings must be a plain object, such as {"a": 9, "b": 2.5}.',
  "rating-not-finite": ({ item, found }: Found & { item: string }) =>
    `The rating of ${quote(item)} must be a finite number, not ${found}.`,
  "gaps-not-list": ({ found }: Found) => `Gaps must be a list, largest first, not ${found}.`,
  "gap-not-pair": (_: object) => 'A gap must be two ids in quotes, such as ["better", "worse"].',
  "gap-of-unranked": ({ item, suggestion }: { item: string; suggestion?: string }) =>
    `A gap names ${quote(item)}, which is not in the ranking.${didYouMean(suggestion)}`,
  "gap-of-equals": ({ gap }: { gap: Gap }) =>
    `There is no gap between ${quote(gap[0])} and ${quote(gap[1])}: they are ranked equal.`,
  "gap-reversed": ({ gap }: { gap: Gap }) =>
    `The gap ${describeGap(gap)} is the wrong way round: ${quote(gap[1])} is ranked higher.`,
  "gap-repeated": ({ gap }: { gap: Gap }) => `The gap ${describeGap(gap)} is listed twice.`,
  "gaps-missing": ({ count, first }: { count: number; first: readonly Gap[] }) => {
    const named = [...first.map(describeGap), ...(count > first.length ? [`${count - first.length} more`] : [])];
    return `The order of gaps lacks ${countOf(count, "gap")}: ${listOf(named)}. To compare only some, use "answers".`;
  },
  "gap-under-its-part": ({ outer, inner }: { outer: Gap; inner: Gap }) =>
    `The gap ${describeGap(outer)} contains the gap ${describeGap(inner)}, so it must be the larger and come before it.`,
  "answers-not-list": ({ found }: Found) => `Answers must be a list, not ${found}.`,
  "answer-malformed": (_: object) =>
    'An answer must be {"more": gap, "than": gap}, {"same": [gap, gap]} or {"skip": [gap, gap]}.',
  "answers-contradict": ({ links }: { links: readonly Link[] }) => {
    const steps = links.map(
      ({ from, to, kind, answer = "by the ranking" }) =>
        `${describeGap(from)} ${VERBS[kind]} ${describeGap(to)} (${answer})`,
    );
    return `The answers contradict each other, making a gap larger than itself: ${listOf(steps, MOST_LINKS_NAMED)}.`;
  },
});

export const statementIssue = /* @__PURE__ */ messagesOf(STATEMENT_ISSUES);
