import { roundIssue } from "../../messages/issues/round.ts";
import { roundLog } from "../../messages/log/round.ts";
import type { Assignment, PersonAndItem } from "../../problem/document.ts";
import { equalShare, withSeats } from "../../problem/items.ts";
import type { RuleName } from "../../rules/types.ts";
import { pairKey } from "../changes.ts";
import { RoundConflict } from "../conflict.ts";
import type { Happening } from "../log.ts";
import { planUpdate } from "../plan.ts";
import { settingsUpdate } from "../settings.ts";
import type { Instant, Plan, RoundPerson, RoundState } from "../state.ts";
import type { RoundUpdate } from "../update.ts";
import { withTrialPins } from "./trial.ts";
import type { Seat, Trial } from "./types.ts";

export interface DraftToPublish {
  number: number;
  rule: RuleName;
  trial: Trial;
  seats: readonly Seat[];
  isOutdated: boolean;
  /** The trial pins that earlier publications made the round's. */
  adopted: Assignment;
}

export function requireClosed({ phase }: RoundState): void {
  if (phase === "open") throw new RoundConflict(roundIssue("round-still-open", {}));
}

/** Going back to a draft also takes back the moves that were published after it. A pin that was set by hand stays. */
function pinsAfter({ pins, bans, items }: Plan, { trial, seats, adopted }: DraftToPublish): PersonAndItem[] {
  const standing = new Map(pins.map(({ person, item }) => [person, item]));
  const stillAdopted = adopted.filter(({ person, item }) => item === (standing.get(person) ?? null));
  const tried = new Set([...trial.pins, ...stillAdopted].map(({ person }) => person));
  const [present, banned] = [new Set(items.map(({ id }) => id)), new Set(bans.map(pairKey))];
  const asDrafted = seats
    .filter(({ person }) => tried.has(person))
    .map(({ person, item, pinned }) => ({ person, item: pinned ? item : null }))
    .filter(({ person, item }) => item !== (standing.get(person) ?? null))
    .filter(({ person, item }) => item === null || (present.has(item) && !banned.has(pairKey({ person, item }))));
  return withTrialPins(pins, asDrafted);
}

/** Makes a draft the round's result, and its choices the round's. `people` leaves out those who have withdrawn. */
export function publishDraft(
  round: RoundState,
  people: readonly Pick<RoundPerson, "key" | "id">[],
  draft: DraftToPublish,
  now: Instant,
): RoundUpdate {
  requireClosed(round);
  const { number, rule, trial, seats, isOutdated } = draft;
  const { secondRound, ...before } = round.plan;
  const pinned = { ...before, pins: pinsAfter(before, draft) };
  const pins = planUpdate(before, pinned, people);
  const effort = trial.effort ?? round.settings.effort;
  const settings = settingsUpdate(round, { rule, effort }, now);
  // An equal share would change with a late arrival or withdrawal, and could take away places that were announced.
  const share = equalShare(before.items, Math.max(people.length, seats.length));
  const fixed: Happening[] = share === undefined ? [] : [{ kind: "round", ...roundLog("seats-fixed", { share }) }];
  return {
    phase: "closed",
    publication: { run: number, at: now },
    settings: settings.settings,
    ...((pins.plan || share || secondRound) && { plan: { ...pinned, items: withSeats(pinned.items, share) } }),
    outdates: Boolean(pins.outdates || settings.outdates),
    log: [
      ...(settings.log ?? []),
      ...(pins.log ?? []),
      ...fixed,
      { kind: "publication", ...roundLog("draft-published", { draft: number, isOutdated }) },
    ],
  };
}
