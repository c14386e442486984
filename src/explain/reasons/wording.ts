import { paragraph } from "../../messages/grammar.ts";
import type { Language } from "../../messages/languages.ts";
import { REASON_WORDS } from "../../messages/reasons/all.ts";
import type { Coded, Sentences } from "../../messages/reasons/facts.ts";
import { RULES } from "../../rules/table.ts";
import type { CodedReason, Explanation, ExplanationFacts, Reason } from "./explanation.ts";

function say<Facts>(sentences: Sentences<Facts>, facts: Coded<Facts>): string {
  return sentences[facts.code](facts);
}

export function wordExplanation(facts: ExplanationFacts, language: Language): Omit<Explanation, "person"> {
  const words = REASON_WORDS[language];
  const isBasisNoted = facts.notes.some(({ code }) => code === "basis");

  function wordReason(reason: CodedReason): Reason {
    const text = say(words.reasons, reason);
    if (!("holders" in reason)) return { kind: reason.code, text };
    const { code: kind, holders, basis } = reason;
    if (!basis) return { kind, text, holders };
    return { kind, text: paragraph(text, !isBasisNoted && words.bases[basis.yours][basis.theirs]), holders, basis };
  }

  return {
    status: facts.status,
    received: facts.received,
    outcome: say(words.outcomes, facts.outcome),
    missed: facts.missed.map((item) => ({ ...item, reasons: item.reasons.map(wordReason) })),
    notes: facts.notes.map((note) =>
      note.code === "rule" ? RULES[note.rule].toParticipants[language] : say(words.notes, note),
    ),
  };
}
