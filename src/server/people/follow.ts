// Drafts keep their seats through a corrected id or a merge. Only their problem and result files stay as they were.
import { sql as raw } from "kysely";
import type { Message } from "../../messages/catalogue.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import type { Seat } from "../../round/draft/types.ts";
import { inBatches, type Sql } from "../db/database.ts";
import type { Tables } from "../db/schema.ts";
import type { Edit } from "../rounds/edit.ts";
import type { PersonRow } from "./store.ts";

type SeatRow = Tables["seats"];

/** Its seats would come back under ids that no longer hold. */
export async function cancelRunning({ sql, round }: Edit): Promise<void> {
  const running = sql.updateTable("runs").where("round_id", "=", round.id).where("status", "=", "running");
  await running.set({ status: "cancelled" }).execute();
}

async function writeSeats(sql: Sql, rows: readonly SeatRow[]): Promise<void> {
  const fields = { seat: raw<string>`excluded.seat`, outcome: raw<string>`excluded.outcome` };
  for (const batch of inBatches(rows)) {
    await sql
      .insertInto("seats")
      .values(batch)
      .onConflict((conflict) => conflict.columns(["round_id", "run", "person_key"]).doUpdateSet(fields))
      .execute();
  }
}

function seatsOfPeople(sql: Sql, keys: string[]): Promise<SeatRow[]> {
  return sql.selectFrom("seats").selectAll().where("person_key", "in", keys).execute();
}

const seatIn = (row: SeatRow): Seat => JSON.parse(row.seat);
const withSeat = (row: SeatRow, fields: Partial<Seat>) => ({
  ...row,
  seat: JSON.stringify({ ...seatIn(row), ...fields }),
});

/** `ids` has the new id for each key. */
export async function followPeople({ sql }: Edit, ids: ReadonlyMap<string, string>): Promise<void> {
  for (const keys of inBatches([...ids.keys()])) {
    const rows = await seatsOfPeople(sql, keys);
    await writeSeats(
      sql,
      rows.map((row) => withSeat(row, { person: ids.get(row.person_key) })),
    );
  }
}

export async function followItems({ sql, round }: Edit, ids: ReadonlyMap<string, string>): Promise<void> {
  if (ids.size === 0) return;
  // A seat and its reasons hold an item's id only under these names.
  const follow = (json: string) =>
    JSON.stringify(JSON.parse(json), (name, value) =>
      name === "item" || name === "id" ? (ids.get(value) ?? value) : value,
    );
  const rows = await sql.selectFrom("seats").selectAll().where("round_id", "=", round.id).execute();
  const followed = rows.map((row) => ({ ...row, seat: follow(row.seat), outcome: follow(row.outcome) }));
  await writeSeats(
    sql,
    followed.filter(({ seat, outcome }, at) => seat !== rows[at].seat || outcome !== rows[at].outcome),
  );
  const pins = await sql.selectFrom("trial_pins").select("item").distinct().where("round_id", "=", round.id).execute();
  for (const { item } of pins.filter(({ item }) => ids.has(item as string))) {
    const pinned = sql.updateTable("trial_pins").where((pin) => pin.and({ round_id: round.id, item }));
    await pinned.set({ item: ids.get(item as string) }).execute();
  }
}

/** Gives `kept` the other's link, log entries, declines and trial pins, and their seat in each draft where that is the better. */
export async function takeOver({ sql, round }: Edit, kept: PersonRow, other: PersonRow): Promise<Message[]> {
  const own = new Map((await seatsOfPeople(sql, [kept.key])).map((row) => [row.run, seatIn(row)]));
  const theirs = await seatsOfPeople(sql, [other.key]);
  const worth = (seat?: Seat) => (seat ? 2 * Number(seat.item !== null) + Number(seat.answered) : -1);
  const better = theirs.filter((row) => worth(seatIn(row)) > worth(own.get(row.run)));
  const name = kept.name || other.name;
  await writeSeats(
    sql,
    better.map((row) => withSeat({ ...row, person_key: kept.key }, { person: kept.id, name })),
  );

  const tried = sql.selectFrom("trial_pins").select("run").where("person_key", "=", kept.key);
  const moved = { person_key: kept.key };
  await sql
    .updateTable("trial_pins")
    .set(moved)
    .where("person_key", "=", other.key)
    .where("run", "not in", tried)
    .execute();
  for (const table of ["log", "declines", "further_links"] as const) {
    await sql.updateTable(table).set(moved).where("person_key", "=", other.key).execute();
  }
  await sql
    .insertInto("further_links")
    .values({ token: other.token, ...moved })
    .execute();

  const published = theirs.find(({ run }) => run === round.publication?.run);
  const seats = published ? [own.get(published.run), seatIn(published)] : [];
  const lost = seats[published && better.includes(published) ? 0 : 1];
  if (!lost?.item || !seats.every((seat) => seat?.item) || seats[0]?.item === seats[1]?.item) return [];
  return [importIssue("merge-drops-seat", { person: lost.person, item: lost.item })];
}
