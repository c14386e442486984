import { roundIssue } from "../messages/issues/round.ts";
import { roundLog } from "../messages/log/round.ts";
import { RoundConflict } from "./conflict.ts";
import { requireFuture } from "./deadline.ts";
import type { Happening } from "./log.ts";
import { type SettingsInput, settingsUpdate } from "./settings.ts";
import type { Instant, RoundState } from "./state.ts";
import type { RoundUpdate } from "./update.ts";

/** `hasPeople` also holds where people can join by themselves. */
export function openRound(round: RoundState, hasPeople: boolean, input: SettingsInput, now: Instant): RoundUpdate {
  if (round.plan.items.length === 0 || !hasPeople) throw new RoundConflict(roundIssue("round-is-empty", {}));
  const { log = [], ...update } = settingsUpdate({ ...round, closedByDeadline: false }, input, now);
  requireFuture((update.settings ?? round.settings).deadline, now);
  const opened: Happening = {
    kind: "round",
    ...roundLog(round.phase === "closed" ? "round-reopened" : "round-opened", {}),
  };
  return { ...update, phase: "open", log: round.phase === "open" ? log : [...log, opened] };
}

export function closeRound({ phase }: RoundState): RoundUpdate {
  return { phase: "closed", log: phase === "closed" ? [] : [{ kind: "round", ...roundLog("round-closed", {}) }] };
}
