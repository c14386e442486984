import type { NewRun, Run } from "../../../api/runs.ts";
import { countOf, listOf } from "../../../messages/words.ts";
import type { LiveRound } from "../round/round-context.ts";

/** A fresh draft with the same choices as this one. */
export function again({ trial, number }: Run): NewRun {
  return { ...trial, basedOn: number };
}

/** The same choices, with as few moves as possible from what is published. A lottery cannot do that, so it gives way. */
export function fewestMoves({ round, rules, keepsPlaces }: LiveRound, run: Run): NewRun {
  const rule = run.trial.rule ?? round.rule;
  return {
    ...again(run),
    rule: keepsPlaces(rule) ? rule : rules.find(({ isRecommended }) => isRecommended)?.name,
    fewestMovesFrom: round.publication?.run,
  };
}

/** What a draft tries out, in a sentence, or nothing. */
export function trialWords({ titleOf }: LiveRound, { number, trial: { rule, effort, pins } }: Run): string {
  const choices = [
    rule && `the rule “${titleOf(rule)}”`,
    pins.length > 0 && countOf(pins.length, "change to the pins", "changes to the pins"),
    effort !== undefined && `an effort of ${effort}`,
  ].filter((choice) => typeof choice === "string");
  return choices.length > 0
    ? `Draft ${number} tries ${listOf(choices)}, which the round takes over only if you publish it.`
    : "";
}
