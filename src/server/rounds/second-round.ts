import type { Opening } from "../../api/rounds.ts";
import { isSameData } from "../../base/same-data.ts";
import type { Assignment } from "../../problem/document.ts";
import { keptSeats, openSecondRound } from "../../round/second-round.ts";
import type { RoundUpdate } from "../../round/update.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { seatsOf, selectRuns } from "../runs/store.ts";
import { choicesOf } from "../runs/trials.ts";
import { findRound, type StoredRound, updateRound } from "./store.ts";

/** Those who have not withdrawn, and what is published for each. */
async function publishedIn(sql: Sql, { id, publication }: StoredRound) {
  const query = sql
    .selectFrom("people")
    .select(["id", "standing"])
    .where("round_id", "=", id)
    .where("withdrawn", "=", 0);
  const people = await query.orderBy("position").execute();
  const seats = publication ? await seatsOf(sql, id, publication.run) : [];
  const itemOf = new Map(seats.map(({ person, item }) => [person, item]));
  const published: Assignment = people.map(({ id: person }) => ({ person, item: itemOf.get(person) ?? null }));
  return { people, published };
}

export async function secondRoundUpdate(sql: Sql, round: StoredRound, { deadline }: Opening): Promise<RoundUpdate> {
  // One that was called off keeps its number if it has drafts, so that those never pass for the next one's.
  const numbers = (await selectRuns(sql, round.id).execute()).map((run) => choicesOf(run).secondRound ?? 1);
  const number = Math.max(1, ...numbers) + 1;
  return openSecondRound(round, { number, deadline, ...(await publishedIn(sql, round)) }, now());
}

/** Any edit may withdraw, rename or erase somebody who keeps a seat, or take the seat away. */
export async function refreshKeptSeats(sql: Sql, id: string): Promise<void> {
  if (!(await sql.selectFrom("rounds").select("id").where("id", "=", id).executeTakeFirst())) return;
  const round = await findRound(sql, id);
  const { plan } = round;
  if (!plan.secondRound) return;
  const kept = keptSeats(plan, (await publishedIn(sql, round)).published);
  if (isSameData(kept, plan.secondRound.kept)) return;
  await updateRound(sql, id, { plan: { ...plan, secondRound: { ...plan.secondRound, kept } } });
}
