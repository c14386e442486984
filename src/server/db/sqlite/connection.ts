import { statSync, writeFileSync } from "node:fs";
import type { QueryResult } from "kysely";
import Libsql from "libsql";
import type { OutageKind } from "../../../messages/issues/storage.ts";
import { Outage } from "../outage.ts";

const PRAGMAS = [
  // Waiting here would stop the whole server, so the driver waits instead. Setting up happens before it serves.
  "busy_timeout = 5000",
  "journal_mode = wal",
  "busy_timeout = 0",
  "synchronous = full",
  "foreign_keys = on",
  "secure_delete = on",
  // A long commit would be half as long again with its checkpoint, so that comes a moment later.
  "wal_autocheckpoint = 0",
  // In kB. A large import then writes each page once.
  "cache_size = -65536",
];
const LONGEST_KEPT_STATEMENT = 2000;
/** Milliseconds after a commit, counted afresh after a transaction that is long, though not for ever. */
const CHECKPOINT_DELAY = 500;
const LONG_TRANSACTION = 100;
const LONGEST_POSTPONEMENT = 5000;

/** By SQLite's primary result code. A quota or a limit on a file's size shows as an I/O error. */
const OUTAGES: Record<number, OutageKind> = { 5: "locked", 8: "read-only", 10: "full", 13: "full", 14: "away" };

function asOutage(error: unknown): unknown {
  const kind = OUTAGES[((error as { rawCode?: number }).rawCode ?? 0) & 0xff];
  return kind ? new Outage(kind, error) : error;
}

/** libsql aborts the whole process when it is given a boolean, so nothing reaches it unchecked. */
function bindable(parameters: readonly unknown[]): unknown[] {
  return parameters.map((value) => {
    if (value === null || typeof value === "string" || typeof value === "number") return value;
    throw new TypeError(`SQLite takes text, numbers and null, not a value of type ${typeof value}.`);
  });
}

const inodeOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.ino;

/** One connection, which never waits. It throws an Outage where another program has the lock. */
export class Connection {
  readonly #file: string;
  readonly #inode: number | undefined;
  readonly #libsql: Libsql.Database;
  readonly #kept = new Map<string, { statement: Libsql.Statement; isReader: boolean }>();
  #checkpoint?: NodeJS.Timeout;
  #plannedAt = 0;
  #begunAt = 0;

  constructor(file: string) {
    // SQLite gives its other files the permissions of this one.
    if (inodeOf(file) === undefined) writeFileSync(file, "", { flag: "a", mode: 0o600 });
    this.#file = file;
    this.#inode = inodeOf(file);
    this.#libsql = new Libsql(file);
    for (const pragma of PRAGMAS) this.#libsql.exec(`pragma ${pragma}`);
  }

  get inTransaction(): boolean {
    return this.#libsql.inTransaction;
  }

  /**
   * libsql does not reset a prepared statement that met a lock, and no commit succeeds after that. So locks are only
   * ever taken through `exec`, which keeps nothing, and a lone write gets a transaction of its own.
   */
  execute(text: string, parameters: readonly unknown[]): QueryResult<never> {
    try {
      if (/^(begin|commit|rollback|vacuum|pragma \w+ =)/.test(text)) return this.#exec(text);
      if (this.inTransaction || !/^\s*(insert|update|delete)/i.test(text)) return this.#run(text, parameters);
      this.#exec("begin immediate");
      try {
        const result = this.#run(text, parameters);
        this.#exec("commit");
        return result;
      } finally {
        if (this.inTransaction) this.#exec("rollback");
      }
    } catch (error) {
      throw asOutage(error);
    }
  }

  #exec(text: string): QueryResult<never> {
    // SQLite would go on writing to a file that was deleted, and all of that would be lost.
    if (text === "begin immediate" && inodeOf(this.#file) !== this.#inode) {
      throw new Outage("away", "its file was moved, replaced or deleted");
    }
    this.#libsql.exec(text);
    if (text === "begin immediate") this.#begunAt = performance.now();
    if (text === "commit") this.#planCheckpoint();
    return { rows: [] };
  }

  #planCheckpoint(): void {
    const now = performance.now();
    if (!this.#checkpoint) {
      this.#plannedAt = now;
      this.#checkpoint = setTimeout(() => this.#moveJournalToFile(), CHECKPOINT_DELAY).unref();
    } else if (now - this.#begunAt > LONG_TRANSACTION && now - this.#plannedAt < LONGEST_POSTPONEMENT) {
      this.#checkpoint.refresh();
    }
  }

  #moveJournalToFile(): void {
    this.#checkpoint = undefined;
    try {
      this.#libsql.exec("pragma wal_checkpoint(passive)");
    } catch {
      // The journal still holds it all, and the next commit brings another try.
    }
  }

  #prepare(text: string) {
    const statement = this.#libsql.prepare(text);
    // libsql lists the columns anew each time that it is asked this.
    const prepared = { statement, isReader: statement.reader };
    if (text.length <= LONGEST_KEPT_STATEMENT) this.#kept.set(text, prepared);
    return prepared;
  }

  #run(text: string, parameters: readonly unknown[]): QueryResult<never> {
    const { statement, isReader } = this.#kept.get(text) ?? this.#prepare(text);
    if (isReader) return { rows: statement.all(bindable(parameters)) as never[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(bindable(parameters)).changes) };
  }

  close(): void {
    clearTimeout(this.#checkpoint);
    this.#libsql.close();
  }
}
