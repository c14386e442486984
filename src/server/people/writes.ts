// From a round's lists before and after a change to the rows that store it. For an import, a worker does this.
import { isSameData } from "../../base/same-data.ts";
import type { Lists, Member, Revision } from "../../round/people/lists.ts";
import type { Plan } from "../../round/state.ts";
import type { RoundUpdate } from "../../round/update.ts";
import { newToken } from "../secrets.ts";

export const DETAILS = ["id", "name", "email", "exempt", "withdrawn", "holds", "standing", "known"] as const;
export const ANSWER = ["statement", "answered_at", "answered_by"] as const;

/** Each batch is JSON: a list of rows, each a list of its key and then its values. */
export interface Writes<Batches = string[]> {
  update: RoundUpdate;
  /** With the row's place among these, its token, DETAILS and ANSWER. */
  added: Batches;
  /** Kept apart, so that a new name cannot overwrite an answer that was saved meanwhile. */
  details: Batches;
  answers: Batches;
  /** Those whose id changes, with the new one. */
  renamed: string[];
  removed: string[];
  renamedItems: ReadonlyMap<string, string>;
}

export const BATCH_ROWS = 2000;

export function batchesOf(rows: readonly unknown[][]): string[] {
  const starts = Array.from({ length: Math.ceil(rows.length / BATCH_ROWS) }, (_, batch) => batch * BATCH_ROWS);
  return starts.map((start) => JSON.stringify(rows.slice(start, start + BATCH_ROWS)));
}

/** What no draft depends on. */
function withoutLayouts({ layouts, ...plan }: Plan): Plan {
  return plan;
}

export function writesOf(before: Lists, { plan, people, renamedItems, log }: Revision): Writes {
  const earlier = new Map(before.people.map((person) => [person.key, person]));
  const valuesOf = (person: Member, fields: readonly (keyof Member)[]) => fields.map((field) => person[field]);
  const changedIn = (fields: readonly (keyof Member)[]) =>
    people.flatMap((is) => {
      const was = earlier.get(is.key) ?? is;
      return was !== is && fields.some((field) => was[field] !== is[field]) ? [[is.key, ...valuesOf(is, fields)]] : [];
    });
  const added = people
    .filter(({ key }) => !earlier.has(key))
    .map((person, at) => [person.key, at + 1, newToken(), ...valuesOf(person, [...DETAILS, ...ANSWER])]);
  const present = new Set(people.map(({ key }) => key));
  const removed = [...earlier.keys()].filter((key) => !present.has(key));
  const renamed = changedIn(["id"]);
  const outdates =
    added.length + removed.length + changedIn(["id", "name", "withdrawn", "holds", "standing"]).length > 0 ||
    !isSameData(withoutLayouts(plan), withoutLayouts(before.plan));
  // Pins and bans name people by id, so a page that holds the old ones is stale.
  const isNewPlan = renamed.length > 0 || !isSameData(plan, before.plan);
  return {
    update: { ...(isNewPlan && { plan }), outdates, log },
    added: batchesOf(added),
    details: batchesOf(changedIn(DETAILS)),
    answers: batchesOf(changedIn(ANSWER)),
    renamed: batchesOf(renamed),
    removed,
    renamedItems,
  };
}
