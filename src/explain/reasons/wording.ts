import { paragraph } from "../../messages/grammar.ts";
import type { Language } from "../../messages/languages.ts";
import { REASON_WORDS } from "../../messages/reasons/all.ts";
import type { Coded, Sentences } from "../../messages/reasons/facts.ts";
import type { RuleName } from "../../rules/types.ts";
import type { CodedReason, Explanation, ExplanationFacts, Reason } from "./explanation.ts";

const PLACES_MOST = "The rule first places as many people as it can, then";

const RULE_NOTES: Record<RuleName, string> = {
  efficient: `${PLACES_MOST} looks for an allocation in which nobody wants a swap more than the holder wants to keep their item.`,
  positional: `${PLACES_MOST} favours those who gain most over their last choice.`,
  "mean-intensity": `${PLACES_MOST} favours those who gain most over the rest of their list.`,
  borda: `${PLACES_MOST} puts people as high on their lists as it can, on average.`,
  utilitarian: `${PLACES_MOST} makes the total of their ratings as high as it can.`,
  "random-priority": "People took turns, and each got the best item on their list that was still to be had.",
  "priority-swap": "Seats were handed out by rankings alone, and then swapped once in favour of whoever cared more.",
  "probabilistic-serial": "Everybody got fair chances from their rankings alone, and one draw settled the result.",
  market:
    "Everybody had the same budget to spend on chances of the items that they wanted, and one draw settled the result.",
  "top-trading-cycles": "People traded the items that they already held, and nobody ended up worse off.",
};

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
    notes: facts.notes.map((note) => (note.code === "rule" ? RULE_NOTES[note.rule] : say(words.notes, note))),
  };
}
