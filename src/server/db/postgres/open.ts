import { PostgresDialect, type PostgresDialectConfig, sql as raw } from "kysely";
import type { Database, Work } from "../database.ts";
import { inTransaction, sqlOver } from "../driver.ts";
import { Outage } from "../outage.ts";
import { readAddress } from "./address.ts";
import { checkUp, ownTables } from "./check-up.ts";
import { connectionsBy } from "./connections.ts";

export function openPostgres(address: string): Database {
  const { place, ways } = readAddress(address);
  const sql = sqlOver(new PostgresDialect({} as PostgresDialectConfig), connectionsBy(ways));

  // Advisory locks queue fairly, so a stream of answers cannot keep a round from closing.
  const lockingWith =
    (take: string) =>
    <Value>(lock: string, work: Work<Value>) =>
      inTransaction(sql, "begin isolation level read committed", async (held) => {
        await raw`select ${raw.raw(take)}(hashtextextended(${`keener ${lock}`}, 0))`.execute(held);
        return work(held);
      });

  return {
    sql,
    place,
    exclusive: lockingWith("pg_advisory_xact_lock"),
    shared: lockingWith("pg_advisory_xact_lock_shared"),
    snapshot: (work) => inTransaction(sql, "begin isolation level repeatable read", work),
    async scrub() {
      try {
        const tables = (await ownTables(sql)).map(({ name }) => raw.table(name));
        await raw`vacuum (skip_locked) ${raw.join(tables)}`.execute(sql);
      } catch (error) {
        // The rows are deleted, and autovacuum does the rest.
        if (!(error instanceof Outage)) throw error;
      }
    },
    checkUp: () => checkUp(sql),
    close: () => sql.destroy(),
  };
}
