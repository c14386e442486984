import { listOf, ordinal } from "../../base/words.ts";
import type { Gap } from "../../intensity/types.ts";
import type { ItemDocument } from "../../problem/document.ts";

export type Items = ReadonlyMap<string, ItemDocument>;

/** Each level's items, best first. */
export type Ties = readonly (readonly string[])[];

const MOST_IN_TIE = 6;

/** Text from a file must not move the cursor or reorder a line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, " ");
}

export function labelOf(items: Items, id: string): string {
  return items.get(id)?.label || id;
}

export function describeRanking(items: Items, ties: Ties): string[] {
  return ties.map((tie, level) => {
    const labels = tie.map((id) => labelOf(items, id));
    return `${level + 1}. ${listOf(labels, MOST_IN_TIE)}${tie.length > 1 ? " (equally good)" : ""}`;
  });
}

/** "From Ethics (3rd choice) up to Logic (1st)". */
export function describeUpgrade(items: Items, ties: Ties, [better, worse]: Gap): string {
  const place = (id: string) => ordinal(ties.findIndex((tie) => tie.includes(id)) + 1);
  const [from, to] = [labelOf(items, worse), labelOf(items, better)];
  return `From ${from} (${place(worse)} choice) up to ${to} (${place(better)})`;
}
