import type { Ties } from "../../intensity/ties.ts";
import type { Gap } from "../../intensity/types.ts";
import { listOf, ordinal } from "../../messages/words.ts";
import type { ItemDocument } from "../../problem/document.ts";

export type Items = ReadonlyMap<string, ItemDocument>;

const MOST_IN_TIE = 6;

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
