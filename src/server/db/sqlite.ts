import { closeSync, openSync } from "node:fs";
import { Kysely, sql as raw, type SqliteDatabase, SqliteDialect, type SqliteStatement } from "kysely";
import Libsql from "libsql";
import type { Database, Sql, Work } from "./database.ts";
import type { Tables } from "./schema.ts";

const PRAGMAS = [
  "busy_timeout = 10000",
  "journal_mode = wal",
  "synchronous = full",
  "foreign_keys = on",
  "secure_delete = on",
];
/** Milliseconds for which a write waits for others to share its commit. */
const GATHERING_TIME = 10;
const LONGEST_KEPT_STATEMENT = 2000;

/** libsql aborts the whole process when it is given a boolean, so nothing reaches it unchecked. */
function bindable(parameters: readonly unknown[]): unknown[] {
  return parameters.map((value) => {
    if (value === null || typeof value === "string" || typeof value === "number") return value;
    throw new TypeError(`SQLite takes text, numbers and null, not a value of type ${typeof value}.`);
  });
}

function connect(file: string): SqliteDatabase {
  // SQLite gives its other files the permissions of this one.
  closeSync(openSync(file, "a", 0o600));
  const connection = new Libsql(file);
  for (const pragma of PRAGMAS) connection.exec(`pragma ${pragma}`);
  const kept = new Map<string, SqliteStatement>();

  function prepare(text: string): SqliteStatement {
    const statement = connection.prepare(text);
    const checked: SqliteStatement = {
      reader: statement.reader,
      all: (parameters) => statement.all(bindable(parameters)),
      run: (parameters) => statement.run(bindable(parameters)),
      iterate: (parameters) => statement.iterate(bindable(parameters)),
    };
    if (text.length <= LONGEST_KEPT_STATEMENT) kept.set(text, checked);
    return checked;
  }

  return { prepare: (text) => kept.get(text) ?? prepare(text), close: () => connection.close() };
}

function inTransaction<Value>(sql: Sql, kind: "immediate" | "deferred", work: Work<Value>): Promise<Value> {
  return sql.connection().execute(async (held) => {
    await raw.raw(`begin ${kind}`).execute(held);
    try {
      const value = await work(held);
      await raw`commit`.execute(held);
      return value;
    } catch (error) {
      // After some errors, such as a full disk, SQLite has already rolled back.
      await raw`rollback`.execute(held).catch(() => {});
      throw error;
    }
  });
}

interface Write {
  work: Work<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Runs a write so that its failure undoes no other, and returns how to tell its caller. */
async function attempt(sql: Sql, { work, resolve, reject }: Write): Promise<() => void> {
  await raw`savepoint write`.execute(sql);
  try {
    const value = await work(sql);
    return () => resolve(value);
  } catch (error) {
    await raw`rollback to write`.execute(sql);
    return () => reject(error);
  } finally {
    await raw`release write`.execute(sql);
  }
}

/** Writes that arrive together share one commit, since waiting for the disk is most of a write's cost. */
function groupCommits(sql: Sql) {
  const waiting: Write[] = [];

  async function commit(writes: Write[]): Promise<void> {
    const replies: (() => void)[] = [];
    try {
      await inTransaction(sql, "immediate", async (held) => {
        for (const write of writes) replies.push(await attempt(held, write));
      });
      for (const reply of replies) reply();
    } catch (error) {
      for (const { reject } of writes) reject(error);
    }
  }

  return <Value>(_lock: string, work: Work<Value>) =>
    new Promise<Value>((resolve, reject) => {
      if (waiting.push({ work, resolve, reject }) === 1) setTimeout(() => commit(waiting.splice(0)), GATHERING_TIME);
    });
}

/** SQLite has one writer at a time, which serves as every lock. */
export function openSqlite(file: string): Database {
  const sql = new Kysely<Tables>({ dialect: new SqliteDialect({ database: connect(file) }) });
  const write = groupCommits(sql);
  const emptyJournal = () => raw`pragma wal_checkpoint(truncate)`.execute(sql);
  return {
    sql,
    place: file,
    exclusive: write,
    shared: write,
    snapshot: (work) => inTransaction(sql, "deferred", work),
    async scrub() {
      // secure_delete misses the copies that are left behind when rows move between pages.
      await raw`vacuum`.execute(sql);
      await emptyJournal();
    },
    async close() {
      // Leaves everything in the one file, which can then be moved.
      await emptyJournal();
      await sql.destroy();
    },
  };
}
