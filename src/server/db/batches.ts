// Many rows go to the database as JSON, which it unpacks itself: binding their values one by one would hold up other
// requests longer, and a worker can write the JSON.
import { setImmediate as nextTurn } from "node:timers/promises";
import { PostgresAdapter, type RawBuilder, sql as raw } from "kysely";
import { range } from "../../base/integers.ts";
import type { Sql } from "./database.ts";

/** A list of rows as JSON, each a list of its key and then its values. Or else the number that it was unpacked under. */
export type Batch = string | number;

const WHOLE_NUMBERS: readonly string[] = ["position", "exempt", "withdrawn"];
const WIDEST_ROW = 16;

const isPostgres = (sql: Sql) => sql.getExecutor().adapter instanceof PostgresAdapter;

// The offset keeps SQLite from writing each row out anew for each of its columns.
const rowsIn = (sql: Sql, batch: string) =>
  isPostgres(sql)
    ? raw`jsonb_array_elements(cast(${batch} as jsonb))`
    : raw`(select value from json_each(${batch}) limit -1 offset 0)`;

/** A batch as a table, whose columns are `given_key` and so on. */
export function tableOf(sql: Sql, batch: Batch, fields: readonly string[]): RawBuilder<unknown> {
  const columns = ["key", ...fields].map((field, at) => {
    const value = typeof batch === "string" ? `value ->> ${at}` : `value_${at}`;
    return `${WHOLE_NUMBERS.includes(field) ? `cast(${value} as integer)` : value} as given_${field}`;
  });
  const rows = typeof batch === "string" ? rowsIn(sql, batch) : raw`temp.unpacked where batch = ${batch}`;
  return raw`(select ${raw.raw(columns.join(", "))} from ${rows}) as given`;
}

/**
 * A transaction on SQLite holds up every request, and unpacking is much of its time. So `unpack` does that beforehand,
 * a batch at a time, into a table that lasts as long as `work`. Only one caller at a time may have that table.
 */
export async function withUnpacked<Value>(
  sql: Sql,
  work: (unpack: (batches: readonly string[]) => Promise<readonly Batch[]>) => Promise<Value>,
): Promise<Value> {
  if (isPostgres(sql)) return work(async (batches) => batches);
  const each = (text: string) =>
    raw.raw(
      range(WIDEST_ROW)
        .map((at) => text + at)
        .join(", "),
    );
  await raw`create temp table if not exists unpacked (batch, ${each("value_")})`.execute(sql);
  await raw`create index if not exists temp.unpacked_by_batch on unpacked (batch)`.execute(sql);
  // The comments keep these from being taken for writes to the file, which wait for its lock.
  const empty = () => raw`/* temporary */ delete from temp.unpacked`.execute(sql);
  let count = 0;
  async function unpack(batches: readonly string[]): Promise<Batch[]> {
    const numbers: Batch[] = [];
    for (const batch of batches) {
      numbers.push(++count);
      await raw`/* temporary */ insert into temp.unpacked
        select ${count}, ${each("value ->> ")} from ${rowsIn(sql, batch)}`.execute(sql);
      await nextTurn();
    }
    return numbers;
  }
  try {
    await empty();
    return await work(unpack);
  } finally {
    // What is stored by now must not be reported as a failure.
    await empty().catch(() => {});
  }
}
