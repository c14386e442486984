import { Kysely, PostgresDialect, sql as raw } from "kysely";
import pg from "pg";
import { InputError } from "../../base/errors.ts";
import type { Database, Work } from "./database.ts";
import type { Tables } from "./schema.ts";

function placeOf(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "postgres:" && url?.protocol !== "postgresql:") {
    throw new InputError("DATABASE_URL must look like postgres://user:password@host:5432/database.");
  }
  return `${url.protocol}//${url.host}${url.pathname}`;
}

export function openPostgres(address: string): Database {
  const place = placeOf(address);
  const pool = new pg.Pool({ connectionString: address, max: 10, connectionTimeoutMillis: 10_000 });
  // Unheard, a lost connection would end the process. The query that meets it fails, and the pool opens another.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  const sql = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });

  // Advisory locks queue fairly, so a stream of answers cannot keep a round from closing.
  const lockingWith =
    (take: string) =>
    <Value>(lock: string, work: Work<Value>) =>
      sql
        .transaction()
        .setIsolationLevel("read committed")
        .execute(async (held) => {
          await raw`select ${raw.raw(take)}(hashtextextended(${`keener ${lock}`}, 0))`.execute(held);
          return work(held);
        });

  return {
    sql,
    place,
    exclusive: lockingWith("pg_advisory_xact_lock"),
    shared: lockingWith("pg_advisory_xact_lock_shared"),
    snapshot: (work) => sql.transaction().setIsolationLevel("repeatable read").execute(work),
    scrub: async () => void (await raw`vacuum rounds, people, runs, seats, log`.execute(sql)),
    close: () => sql.destroy(),
  };
}
