import { copyFileSync, existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError, KeenerError } from "../../base/errors.ts";
import { storageIssue } from "../../messages/issues/storage.ts";
import { copyTables, tablesOf } from "./copy.ts";
import type { Database } from "./database.ts";
import { migrate, versionOf } from "./migrations.ts";
import { openDatabase, openExistingDatabase, type Storage } from "./open.ts";
import { openSqlite } from "./sqlite/open.ts";
import { emptyJournal } from "./sqlite/scrubber.ts";

async function closing<Value>(database: Database, use: (database: Database) => Promise<Value>): Promise<Value> {
  try {
    return await use(database);
  } finally {
    await database.close();
  }
}

async function inDraftFile(
  folder: string,
  file: string,
  failure: "backup-unwritable" | "backup-unreadable",
  use: (draft: string) => Promise<void>,
) {
  let drafts: string | undefined;
  try {
    drafts = mkdtempSync(join(folder, ".keener-"));
    await use(join(drafts, "draft.db"));
  } catch (error) {
    if (error instanceof KeenerError) throw error;
    throw new InputError([storageIssue(failure, { file, cause: (error as Error).message })]);
  } finally {
    if (drafts) rmSync(drafts, { recursive: true, force: true });
  }
}

/** Writes one moment of either kind of database to a SQLite file, at the version that the database has. */
export async function backUp(storage: Storage, file: string): Promise<void> {
  if (existsSync(file)) throw new InputError([storageIssue("backup-exists", { file })]);
  if (!existsSync(dirname(file))) throw new InputError([storageIssue("backup-folder-missing", { file })]);
  await inDraftFile(dirname(file), file, "backup-unwritable", async (draft) => {
    await closing(await openExistingDatabase(storage), (source) =>
      closing(openSqlite(draft), async (target) => {
        await migrate(target, await versionOf(source.sql));
        const tables = await tablesOf(target.sql);
        await source.snapshot((from) => target.exclusive("backup", (to) => copyTables(from, to, tables)));
        // Closing would pass over a failure of this, and only the file is kept.
        await emptyJournal(target.sql);
      }),
    );
    renameSync(draft, file);
  });
}

async function fillEmpty(target: Database, source: Database): Promise<void> {
  const tables = await tablesOf(source.sql);
  await target.exclusive("accounts", async (to) => {
    for (const table of ["accounts", "rounds"] as const) {
      if (await to.selectFrom(table).select("id").limit(1).executeTakeFirst()) {
        throw new InputError([storageIssue("database-in-use", { place: target.place })]);
      }
    }
    // A server that was started here but never set up leaves these behind.
    for (const table of ["site", "tickets", "attempts"] as const) await to.deleteFrom(table).execute();
    await copyTables(source.sql, to, tables);
  });
}

/** Fills an empty database of either kind from a backup of this or an earlier version. */
export async function restore(storage: Storage, file: string): Promise<void> {
  if (!existsSync(file)) throw new InputError([storageIssue("backup-missing", { file })]);
  await inDraftFile(tmpdir(), file, "backup-unreadable", async (draft) => {
    copyFileSync(file, draft);
    await closing(openSqlite(draft), async (source) => {
      await versionOf(source.sql);
      await migrate(source);
      await closing(await openDatabase(storage), (target) => fillEmpty(target, source));
    });
  });
}
