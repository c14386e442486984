import { copyFileSync, existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Kysely, sql as raw } from "kysely";
import { InputError, KeenerError } from "../../base/errors.ts";
import { type Database, ROWS_AT_ONCE, type Sql } from "./database.ts";
import { migrate, versionOf } from "./migrations.ts";
import { openDatabase, openExistingDatabase, type Storage } from "./open.ts";
import { PRIMARY_KEYS } from "./schema.ts";
import { openSqlite } from "./sqlite.ts";

type Row = Record<string, unknown>;
type AnySql = Kysely<Record<string, Row>>;

async function copyTable(from: AnySql, to: AnySql, table: string, key: readonly string[]): Promise<void> {
  const columns = raw.join(key.map((column) => raw.ref(column)));
  const firstPage = from.selectFrom(table).selectAll().orderBy(columns).limit(ROWS_AT_ONCE);
  for (let rows = await firstPage.execute(); rows.length > 0; ) {
    await to.insertInto(table).values(rows).execute();
    const last = raw.join(key.map((column) => rows[rows.length - 1][column]));
    rows = await firstPage.where(raw<boolean>`(${columns}) > (${last})`).execute();
  }
}

async function copyTables(from: Sql, to: Sql, tables: readonly string[]): Promise<void> {
  for (const [table, key] of Object.entries(PRIMARY_KEYS)) {
    if (tables.includes(table)) await copyTable(from as unknown as AnySql, to as unknown as AnySql, table, key);
  }
}

async function tablesOf({ sql }: Database): Promise<string[]> {
  return (await sql.introspection.getTables()).map(({ name }) => name);
}

async function closing<Value>(database: Database, use: (database: Database) => Promise<Value>): Promise<Value> {
  try {
    return await use(database);
  } finally {
    await database.close();
  }
}

async function inDraftFile(folder: string, file: string, failure: string, use: (draft: string) => Promise<void>) {
  let drafts: string | undefined;
  try {
    drafts = mkdtempSync(join(folder, ".keener-"));
    await use(join(drafts, "draft.db"));
  } catch (error) {
    if (error instanceof KeenerError) throw error;
    throw new InputError([{ file, message: `${failure}: ${(error as Error).message}.` }]);
  } finally {
    if (drafts) rmSync(drafts, { recursive: true, force: true });
  }
}

/** Writes one moment of either kind of database to a SQLite file, at the version that the database has. */
export async function backUp(storage: Storage, file: string): Promise<void> {
  if (existsSync(file)) throw new InputError([{ file, message: "It exists already, and a backup replaces nothing." }]);
  if (!existsSync(dirname(file))) throw new InputError([{ file, message: "Its folder does not exist." }]);
  await inDraftFile(dirname(file), file, "It cannot be written", async (draft) => {
    await closing(await openExistingDatabase(storage), (source) =>
      closing(openSqlite(draft), async (target) => {
        await migrate(target, await versionOf(source.sql));
        const tables = await tablesOf(target);
        await source.snapshot((from) => target.exclusive("backup", (to) => copyTables(from, to, tables)));
      }),
    );
    renameSync(draft, file);
  });
}

async function fillEmpty(target: Database, source: Database): Promise<void> {
  const tables = await tablesOf(source);
  await target.exclusive("accounts", async (to) => {
    for (const table of ["accounts", "rounds"] as const) {
      if (await to.selectFrom(table).select("id").limit(1).executeTakeFirst()) {
        throw new InputError(`The database at ${target.place} is in use. Restore into an empty one.`);
      }
    }
    // A server that was started here but never set up leaves these behind.
    for (const table of ["site", "tickets", "attempts"] as const) await to.deleteFrom(table).execute();
    await copyTables(source.sql, to, tables);
  });
}

/** Fills an empty database of either kind from a backup of this or an earlier version. */
export async function restore(storage: Storage, file: string): Promise<void> {
  if (!existsSync(file)) throw new InputError([{ file, message: "There is no such file." }]);
  await inDraftFile(tmpdir(), file, "It cannot be restored as a backup of keener", async (draft) => {
    copyFileSync(file, draft);
    await closing(openSqlite(draft), async (source) => {
      await versionOf(source.sql);
      await migrate(source);
      await closing(await openDatabase(storage), (target) => fillEmpty(target, source));
    });
  });
}
