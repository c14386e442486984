import type { Bases, Coded, HolderFacts, NoteFacts, OutcomeFacts, ReasonFacts } from "../../messages/reasons/facts.ts";
import { oneLine } from "../../messages/text.ts";
import type { Problem } from "../../problem/problem.ts";
import type { RuleName } from "../../rules/types.ts";

export type HolderKind = keyof HolderFacts;
export type ReasonKind = keyof ReasonFacts;

export interface Reason {
  kind: ReasonKind;
  /** Plain sentences, addressed to the person. They name nobody. */
  text: string;
  /** How many of the item's holders it is about. */
  holders?: number;
  /** Present when it compares how much people want the item. */
  basis?: Bases;
}

export interface ItemChoice {
  item: string;
  /** The item's label, or else its id. */
  label: string;
  /** 1 for a first choice. Tied items share a number. Null for an item that the person did not list. */
  choice: number | null;
}

export interface MissedItem extends ItemChoice {
  choice: number;
  /** At least one. Together they cover every holder who matters. */
  reasons: Reason[];
}

/** What one person may be told. It holds nobody else's id, name or list. */
export interface Explanation {
  person: string;
  status: "placed" | "unplaced" | "unanswered";
  received: ItemChoice | null;
  /** What they got, in a sentence. */
  outcome: string;
  /** Every item that they would rather have had, best first. */
  missed: MissedItem[];
  /** How the allocation was made, and what was taken from their answers. */
  notes: string[];
}

export type CodedReason = Coded<ReasonFacts>;

/** An explanation before it is worded: plain data, which can be stored and later read in any language. */
export interface ExplanationFacts extends Pick<Explanation, "status" | "received"> {
  outcome: Coded<OutcomeFacts>;
  missed: (Omit<MissedItem, "reasons"> & { reasons: CodedReason[] })[];
  notes: (Coded<NoteFacts> | { code: "rule"; rule: RuleName })[];
}

export function labelOf({ items }: Problem, item: number): string {
  return oneLine(items[item].label || items[item].id);
}
