import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, KeenerError } from "../../base/errors.ts";
import type { Database } from "./database.ts";
import { migrate, versionOf } from "./migrations.ts";

export interface Storage {
  /** The folder for the SQLite file. */
  data: string;
  /** A PostgreSQL database to use instead. */
  databaseUrl?: string;
}

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing answers there",
  ENOTFOUND: "there is no such host",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  EEXIST: "a file stands where its folder should be",
  ENOTDIR: "a file stands where its folder should be",
};

function sqliteFile({ data }: Storage): string {
  return resolve(data, "keener.db");
}

async function connect(storage: Storage): Promise<Database> {
  if (storage.databaseUrl) return (await import("./postgres.ts")).openPostgres(storage.databaseUrl);
  mkdirSync(storage.data, { recursive: true, mode: 0o700 });
  return (await import("./sqlite.ts")).openSqlite(sqliteFile(storage));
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
    const { code = "", message } = error as NodeJS.ErrnoException;
    const place = database?.place ?? (storage.databaseUrl ? "DATABASE_URL" : sqliteFile(storage));
    throw new InputError(`The database at ${place} cannot be opened: ${CAUSES[code] ?? message}.`);
  }
}

/** Creates it if need be, and brings it up to this version. */
export function openDatabase(storage: Storage): Promise<Database> {
  return open(storage, migrate);
}

/** Neither creates nor changes it. */
export async function openExistingDatabase(storage: Storage): Promise<Database> {
  if (!storage.databaseUrl && !existsSync(sqliteFile(storage))) {
    throw new InputError(`There is no database at ${sqliteFile(storage)}. Name the server's folder with --data.`);
  }
  return open(storage, ({ sql }) => versionOf(sql));
}
