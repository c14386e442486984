import { roundIssue } from "../messages/issues/round.ts";
import { roundLog } from "../messages/log/round.ts";
import type { Assignment, PersonAndItem } from "../problem/document.ts";
import { accessOf } from "../problem/feasibility/access.ts";
import { mustAnswerAgain } from "./answers/offer.ts";
import { pairKey } from "./changes.ts";
import { RoundConflict } from "./conflict.ts";
import { standingOf } from "./people/details.ts";
import { settingsUpdate } from "./settings.ts";
import type { DeadlineInput, Instant, Plan, RoundPerson, RoundState } from "./state.ts";
import type { RoundUpdate } from "./update.ts";

/** The published seats that a second round leaves alone. Only the coordinator's own pin, ban or removal undoes one. */
export function keptSeats({ items, pins, bans }: Plan, published: Assignment): PersonAndItem[] {
  const [present, banned] = [new Set(items.map(({ id }) => id)), new Set(bans.map(pairKey))];
  const pinOf = new Map(pins.map(({ person, item }) => [person, item]));
  return published.flatMap(({ person, item: given }) => {
    const item = pinOf.get(person) ?? given;
    return item !== null && present.has(item) && !banned.has(pairKey({ person, item })) ? { person, item } : [];
  });
}

/** Tells whether somebody who takes part has yet to answer. In a second round only those without a seat are asked. */
export function awaitsAnswer(plan: Pick<Plan, "secondRound">) {
  return ({ id, answeredAt }: { id: string; answeredAt: Instant | null }): boolean =>
    plan.secondRound ? mustAnswerAgain(plan, { id, answered_at: answeredAt }) : answeredAt === null;
}

interface SecondRoundRequest {
  number: number;
  /** Like `published`, without those who have withdrawn. */
  people: readonly Pick<RoundPerson, "id" | "standing">[];
  published: Assignment;
  deadline?: DeadlineInput | null;
}

export function openSecondRound(round: RoundState, request: SecondRoundRequest, now: Instant): RoundUpdate {
  const { plan, publication } = round;
  const { number, people, published, deadline = null } = request;
  if (!publication) throw new RoundConflict(roundIssue("nothing-published", {}));
  if (plan.secondRound)
    throw new RoundConflict(roundIssue("second-round-under-way", { number: plan.secondRound.number }));
  const kept = keptSeats(plan, published);
  const seated = new Set(kept.map(({ person }) => person));
  const waiting = people.filter(({ id }) => !seated.has(id));
  if (waiting.length === 0) throw new RoundConflict(roundIssue("everybody-is-seated", {}));
  const access = accessOf(plan, kept);
  if (waiting.every((person) => access.offered({ id: person.id, ...standingOf(person) }).length === 0)) {
    throw new RoundConflict(roundIssue("no-room-is-left", { people: waiting.length }));
  }
  const { settings, log = [] } = settingsUpdate({ ...round, closedByDeadline: false }, { deadline }, now);
  return {
    phase: "open",
    settings,
    plan: { ...plan, secondRound: { number, since: now, kept } },
    outdates: false,
    log: [...log, { kind: "round", ...roundLog("second-round-opened", { number, people: waiting.length }) }],
  };
}

/** The published result stands. Lists that were given meanwhile stay, as after any late answer. */
export function callOffSecondRound({ plan: { secondRound, ...plan } }: RoundState): RoundUpdate {
  if (!secondRound) return {};
  const entry = roundLog("second-round-called-off", { number: secondRound.number });
  return { phase: "closed", plan, outdates: false, log: [{ kind: "round", ...entry }] };
}
