import type { Verdict } from "../../audit/verdict.ts";
import type { ExplanationFacts } from "../../explain/reasons/explanation.ts";
import { wordExplanation } from "../../explain/reasons/wording.ts";
import type { Language } from "../../messages/languages.ts";
import type { ShownItem } from "./shown-item.ts";

/** What a run gave one person, in words for them. */
export interface Outcome {
  item: ShownItem | null;
  /** 1 for a first choice. Null for no seat, or an item that they did not list. */
  choice: number | null;
  /** Each item that they preferred, best first. A reason has one paragraph a line. */
  missed: { item: string; label: string; choice: number; reason: string }[];
  /** The run is proved Pareto-efficient and without inversions, and they answered and are not pinned. */
  certified: boolean;
  /** Some people had priority over others, so the promise about swaps holds only among equals. */
  byPriority?: true;
  /** Further sentences on how the result came about. */
  notes: string[];
}

export type OutcomeRecord = ExplanationFacts & Pick<Outcome, "item" | "certified">;

/** Version 0.1 stored finished English. */
export type StoredOutcome = OutcomeRecord | Outcome;

function isByList({ status, outcome }: ExplanationFacts): boolean {
  return status !== "unanswered" && outcome.code !== "placed" && outcome.code !== "kept";
}

export function recordOutcome(facts: ExplanationFacts, item: ShownItem | null, verdict: Verdict): OutcomeRecord {
  return {
    ...facts,
    item,
    certified: isByList(facts) && verdict.paretoEfficient === "yes" && verdict.inversions === 0,
  };
}

/** A problem does not say who made a ban, so where supervisors made some, none is put down to the coordinator alone. */
export function amidDeclines(stored: StoredOutcome): StoredOutcome {
  if (!("outcome" in stored)) return stored;
  const missed = stored.missed.map((item) => ({
    ...item,
    reasons: item.reasons.map((reason) =>
      reason.code === "barred" ? { ...reason, orSupervisor: true as const } : reason,
    ),
  }));
  return { ...stored, missed };
}

export function wordOutcome(stored: StoredOutcome, language: Language): Outcome {
  if (!("outcome" in stored)) return stored;
  const { received, outcome, missed, notes } = wordExplanation(stored, language);
  return {
    item: stored.item,
    choice: received?.choice ?? null,
    missed: missed.map(({ reasons, ...wanted }) => ({ ...wanted, reason: reasons.map(({ text }) => text).join("\n") })),
    certified: stored.certified,
    ...(stored.notes.some(({ code }) => code === "tiers") && { byPriority: true }),
    // A page says what they got. Only where that was not by their list does it need this sentence too.
    notes: isByList(stored) ? notes : [outcome, ...notes],
  };
}
