import type { PersonAndItem, PersonDocument, ProblemDocument, RosterEntry, Settings } from "../../problem/document.ts";
import { equalShare, withSeats } from "../../problem/items.ts";
import { versionOf } from "../../problem/validation/version.ts";
import { restrict } from "../answers/statement.ts";
import { standingOf } from "../people/details.ts";
import { keptSeats } from "../second-round.ts";
import type { Plan, RoundPerson, RoundState } from "../state.ts";

/** A round at one moment. The answers are still text, since parsing them is work for a worker. */
export interface Snapshot {
  plan: Plan;
  /** Without those who have withdrawn. */
  people: RoundPerson[];
  settings: Settings;
}

export function snapshotOf({ plan, seed, settings }: RoundState, people: RoundPerson[]): Snapshot {
  const { rule, effort, seatUnanswered } = settings;
  return { plan, people, settings: { rule, seed, effort, seatUnanswered } };
}

function entryOf(person: RoundPerson): RosterEntry {
  return { id: person.id, ...(person.name && { name: person.name }), ...standingOf(person) };
}

/** It names nobody but the snapshot's people, so a run's seats say whom it holds data on. */
export function toDocument({ plan, people, settings }: Snapshot): ProblemDocument {
  const items = new Set(plan.items.map(({ id }) => id));
  const present = new Set(people.map(({ id }) => id));
  const ofPresent = (list: readonly PersonAndItem[]) => list.filter(({ person }) => present.has(person));
  const answered = people.flatMap((person): PersonDocument[] => {
    const { holds, statement } = person;
    if (statement === null) return [];
    const said = restrict(JSON.parse(statement), (item) => items.has(item));
    return [{ ...entryOf(person), ...(holds !== null && items.has(holds) && { holds }), ...said }];
  });
  const document = {
    // Those yet to answer count too, since they will need a place.
    items: withSeats(plan.items, equalShare(plan.items, people.length)).map(
      ({ aliases, formerIds, code, ...item }) => item,
    ),
    people: answered,
    groups: plan.groups,
    pins: ofPresent(plan.pins),
    bans: ofPresent(plan.bans),
    roster: people.map(entryOf),
    settings: plan.secondRound ? { ...settings, keep: keptSeats(plan, ofPresent(plan.secondRound.kept)) } : settings,
  };
  return { version: versionOf(document), ...document };
}
