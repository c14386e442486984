import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, type Issue, KeenerError } from "../../base/errors.ts";
import { storageIssue } from "../../messages/issues/storage.ts";
import type { Database } from "./database.ts";
import { migrate, NEWEST_VERSION, versionOf } from "./migrations.ts";
import { Outage } from "./outage.ts";

export interface Storage {
  /** The folder for the SQLite file. */
  data: string;
  /** A PostgreSQL database to use instead. */
  databaseUrl?: string;
}

function sqliteFile({ data }: Storage): string {
  return resolve(data, "keener.db");
}

async function connect(storage: Storage): Promise<Database> {
  if (storage.databaseUrl) return (await import("./postgres/open.ts")).openPostgres(storage.databaseUrl);
  mkdirSync(storage.data, { recursive: true, mode: 0o700 });
  return (await import("./sqlite/open.ts")).openSqlite(sqliteFile(storage));
}

async function open(storage: Storage, prepare: (database: Database) => Promise<unknown>): Promise<Database> {
  let database: Database | undefined;
  try {
    database = await connect(storage);
    await prepare(database);
    return database;
  } catch (error) {
    await database?.close().catch(() => {});
    if (error instanceof KeenerError) throw error;
    const { code = "", message } = (
      error instanceof Outage && error.cause instanceof Error ? error.cause : error
    ) as NodeJS.ErrnoException;
    const place = database?.place ?? (storage.databaseUrl ? "DATABASE_URL" : sqliteFile(storage));
    throw new InputError([storageIssue("database-unopenable", { place, systemCode: code, cause: message })]);
  }
}

/** Another server may hold the lock for as long as it migrates. */
const MOST_TRIES = 5;

async function bringUpToDate(database: Database): Promise<void> {
  for (let tries = 1; ; tries++) {
    // With nothing to do it writes nothing, so it needs neither the lock nor the right to create tables.
    if ((await versionOf(database.sql).catch(() => 0)) === NEWEST_VERSION) return;
    try {
      return await migrate(database);
    } catch (error) {
      if (!(error instanceof Outage && error.kind === "locked") || tries === MOST_TRIES) throw error;
    }
  }
}

/** Creates it if need be, and brings it up to this version. */
export function openDatabase(storage: Storage, warn: (warning: Issue) => void = () => {}): Promise<Database> {
  return open(storage, async (database) => {
    for (const warning of await database.checkUp()) warn(warning);
    await bringUpToDate(database);
  });
}

/** Neither creates nor changes it. */
export async function openExistingDatabase(storage: Storage): Promise<Database> {
  if (!storage.databaseUrl && !existsSync(sqliteFile(storage))) {
    throw new InputError([storageIssue("no-database", { place: sqliteFile(storage) })]);
  }
  return open(storage, ({ sql }) => versionOf(sql));
}
