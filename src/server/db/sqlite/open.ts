import { SqliteDialect, type SqliteDialectConfig } from "kysely";
import type { Database } from "../database.ts";
import { inTransaction, sqlOver } from "../driver.ts";
import { Connection } from "./connection.ts";
import { groupCommits } from "./group-commits.ts";
import { lentInTurn } from "./lending.ts";
import { createScrubber, emptyJournal } from "./scrubber.ts";

/** SQLite has one writer at a time, which serves as every lock. */
export function openSqlite(file: string): Database {
  const sql = sqlOver(new SqliteDialect({} as SqliteDialectConfig), lentInTurn(new Connection(file)));
  const write = groupCommits(sql);
  const scrubber = createScrubber(sql);
  return {
    sql,
    place: file,
    exclusive: write,
    shared: write,
    snapshot: (work) => inTransaction(sql, "begin deferred", work),
    scrub: scrubber.scrub,
    async checkUp() {
      await scrubber.resume();
      return [];
    },
    async close() {
      await scrubber.stop();
      // Leaves everything in the one file, which can then be moved. If it cannot, the journal still holds it.
      await emptyJournal(sql).catch(() => {});
      await sql.destroy();
    },
  };
}
