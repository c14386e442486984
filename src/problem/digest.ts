import { sortedById } from "../base/collections.ts";
import { digest } from "../base/hash.ts";
import { countGaps } from "../intensity/gaps.ts";
import { levelsByItem } from "../intensity/read/levels.ts";
import type { Answer, Gap, Preference } from "../intensity/types.ts";
import { CONSTRAINT_KINDS } from "./constraints/table.ts";
import type { ProblemDocument } from "./document.ts";
import { itemsOf } from "./items.ts";
import { sortWithinLevels } from "./options.ts";
import { type Listing, validateProblem } from "./validation/validate.ts";

/** The answers themselves and not their completion, which a later version may estimate better. */
function answersByLevel(preference: Preference, answers: readonly Answer[]): string {
  const levelOf = levelsByItem(preference);
  const span = (gap: Gap) => `${levelOf.get(gap[0])}-${levelOf.get(gap[1])}`;
  const stated = answers.flatMap((answer) => {
    if ("more" in answer) return `${span(answer.more)}>${span(answer.than)}`;
    return "same" in answer ? answer.same.map(span).sort().join("=") : [];
  });
  return [...new Set(stated)].sort().join();
}

function intensities(preference: Preference, answers: readonly Answer[] = []): string | Float64Array | Int32Array {
  const { source, ratings, relation } = preference;
  if (ratings) return ratings;
  if (source === "answers") return answersByLevel(preference, answers);
  const { row, column, values } = relation.denseRanks;
  const ranks = new Int32Array(countGaps(relation.levels));
  for (let q = 1, gap = 0; q < relation.levels; q++)
    for (let p = 0; p < q; p++) ranks[gap++] = values[row[p] + column[q]];
  return ranks;
}

/** Everybody's list in turn, with one number for each item and its level. */
function listEntries(people: readonly Listing[], placeOfRow: Int32Array): Int32Array {
  const entries = new Int32Array(people.reduce((total, { itemRows }) => total + itemRows.length, 0));
  let filled = 0;
  for (const { itemRows, preference } of people) {
    const { levels } = preference;
    for (let at = 0; at < levels.length; at++)
      entries[filled + at] = levels[at] * placeOfRow.length + placeOfRow[itemRows[at]];
    if (preference.relation.levels < levels.length) sortWithinLevels(entries, filled, levels);
    filled += levels.length;
  }
  return entries;
}

function* meaning(
  document: ProblemDocument,
  listings: readonly Listing[],
): Iterable<string | Float64Array | Int32Array> {
  const items = sortedById(itemsOf(document).items.map((item, row) => ({ ...item, row })));
  const { people } = document;
  const rows = people.map((_, row) => row).sort((a, b) => (people[a].id < people[b].id ? -1 : 1));
  const parts = CONSTRAINT_KINDS.map((kind) => kind.digest(document));
  yield JSON.stringify([
    items.map((item) => [item.id, ...parts.flatMap(({ ofItem }) => ofItem?.(item) ?? [])]),
    ...parts.map(({ ofProblem }) => ofProblem).filter((part) => part !== undefined),
    rows.map((row) => [people[row].id, people[row].holds ?? null, listings[row].itemRows.length]),
  ]);

  const placeOfRow = new Int32Array(items.length);
  for (const [place, { row }] of items.entries()) placeOfRow[row] = place;
  yield listEntries(
    rows.map((row) => listings[row]),
    placeOfRow,
  );
  for (const row of rows.filter((each) => listings[each].preference.source !== "ranking")) {
    yield JSON.stringify(people[row].id);
    yield intensities(listings[row].preference, people[row].answers);
  }
}

export function digestOf(document: ProblemDocument, listings: readonly Listing[]): string {
  return digest(meaning(document, listings)).slice(0, 16);
}

/** A fingerprint of what a problem means. Names, labels, people who did not answer and the order of rows play no part in it. */
export function problemDigest(document: ProblemDocument): string {
  const validated = validateProblem(document);
  return digestOf(validated.document, validated.listings);
}
