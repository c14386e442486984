import { currentId } from "../../formats/merge/former-ids.ts";
import type { Placement } from "../../problem/document.ts";
import type { Trial } from "../../round/draft/types.ts";
import { inBatches, type Sql } from "../db/database.ts";
import type { StoredRound } from "../rounds/store.ts";
import type { RunRow } from "./store.ts";

/** How a run was asked for, and what became of it. It names nobody: trial pins have a table, from which people are erased. */
export interface StoredChoices extends Omit<Trial, "pins"> {
  moveUp?: boolean;
  secondRound?: number;
  basedOn?: number;
  /** Present once it has been published: the run that it replaced, if any. */
  replaced?: number | null;
}

export function choicesOf({ choices }: Pick<RunRow, "choices">): StoredChoices {
  return JSON.parse(choices ?? "{}");
}

export async function saveTrialPins(sql: Sql, run: RunRow, pins: readonly { key: string; item: string | null }[]) {
  const rows = pins.map(({ key, item }) => ({ round_id: run.round_id, run: run.number, person_key: key, item }));
  for (const batch of inBatches(rows)) await sql.insertInto("trial_pins").values(batch).execute();
}

/** Each run's trial, under today's ids. A pin to an item that has gone goes with it. */
export async function trialsOf(sql: Sql, { id, plan }: StoredRound): Promise<(run: RunRow) => Trial> {
  const rows = await sql
    .selectFrom("trial_pins")
    .innerJoin("people", "people.key", "trial_pins.person_key")
    .select(["run", "people.id as person", "item"])
    .where("trial_pins.round_id", "=", id)
    .orderBy("position")
    .execute();
  const items = new Set(plan.items.map((item) => item.id));
  const present = currentId(plan.items);
  return (run) => {
    const { rule, effort } = choicesOf(run);
    const pins = rows
      .filter((row) => row.run === run.number)
      .map(({ person, item }): Placement => ({ person, item: item && present(item) }))
      .filter(({ item }) => item === null || items.has(item));
    return { rule, effort, pins };
  };
}
