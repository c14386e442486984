import { sql as raw } from "kysely";
import { InputError } from "../../base/errors.ts";
import { storageIssue } from "../../messages/issues/storage.ts";
import type { Database, Sql } from "./database.ts";
import { DRAFT_CHOICES } from "./migrations/draft-choices.ts";
import { FIRST_TABLES } from "./migrations/first-tables.ts";
import { IDENTITY } from "./migrations/identity.ts";
import { LOG_FACTS } from "./migrations/log-facts.ts";
import { MAIL } from "./migrations/mail.ts";
import type { AnySql, Migration } from "./migrations/migration.ts";
import { SUPERVISORS } from "./migrations/supervisors.ts";
import { TIMINGS } from "./migrations/timings.ts";

const MIGRATIONS: readonly Migration[] = [
  // Number n is at index n − 1. Add to the end, and never edit a released one.
  FIRST_TABLES,
  LOG_FACTS,
  IDENTITY,
  DRAFT_CHOICES,
  TIMINGS,
  MAIL,
  SUPERVISORS,
];

export const NEWEST_VERSION = MIGRATIONS.length;

/** How many migrations the database has had. */
export async function versionOf(sql: Sql): Promise<number> {
  const version = (await sql.selectFrom("migrations").select("number").execute()).length;
  if (version > NEWEST_VERSION) throw new InputError([storageIssue("database-too-new", {})]);
  return version;
}

/** All or nothing, and one server at a time. */
export function migrate(database: Database, upTo = NEWEST_VERSION): Promise<void> {
  return database.exclusive("migrations", async (sql) => {
    await raw`create table if not exists migrations (number integer primary key)`.execute(sql);
    for (let number = (await versionOf(sql)) + 1; number <= upTo; number++) {
      for (const step of MIGRATIONS[number - 1]) {
        await (typeof step === "string" ? raw.raw(step).execute(sql) : step(sql as unknown as AnySql));
      }
      await sql.insertInto("migrations").values({ number }).execute();
    }
  });
}
