// Many rows go to the database as JSON, which it unpacks itself: binding their values one by one would hold up other
// requests longer, and a worker can write the JSON.
import { PostgresAdapter, type RawBuilder, sql as raw } from "kysely";
import type { Sql } from "./database.ts";

const WHOLE_NUMBERS: readonly string[] = ["position", "exempt", "withdrawn"];

/** A batch as a table, whose columns are `given_key` and so on. */
export function tableOf(sql: Sql, batch: string, fields: readonly string[]): RawBuilder<unknown> {
  const columns = ["key", ...fields].map((field, at) => {
    const value = WHOLE_NUMBERS.includes(field) ? `cast(value ->> ${at} as integer)` : `value ->> ${at}`;
    return `${value} as given_${field}`;
  });
  const isPostgres = sql.getExecutor().adapter instanceof PostgresAdapter;
  // The offset keeps SQLite from writing each row out anew for each of its columns.
  const rows = isPostgres
    ? raw`jsonb_array_elements(cast(${batch} as jsonb))`
    : raw`(select value from json_each(${batch}) limit -1 offset 0)`;
  return raw`(select ${raw.raw(columns.join(", "))} from ${rows}) as given`;
}
