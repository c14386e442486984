import type { Kysely } from "kysely";
import type { Issue } from "../../base/errors.ts";
import type { Tables } from "./schema.ts";

export type Sql = Kysely<Tables>;

/** It must query only through the handle that it is given, and must wait for nothing else. */
export type Work<Value> = (sql: Sql) => Promise<Value>;

export interface Database {
  /** For single statements. */
  readonly sql: Sql;
  /** Where it is, without any password. */
  readonly place: string;
  /** A transaction that has the named lock to itself, on every server. It is on disk when this resolves. */
  exclusive<Value>(lock: string, work: Work<Value>): Promise<Value>;
  /** Like `exclusive`, but others may hold the lock in this way at the same time. */
  shared<Value>(lock: string, work: Work<Value>): Promise<Value>;
  /** Reads one state of the database, while others go on writing. */
  snapshot<Value>(work: Work<Value>): Promise<Value>;
  /** Removes the copies of deleted rows that the database's own files still hold, now or as soon as it can. */
  scrub(): Promise<void>;
  /** Before a server migrates it. Throws if it cannot serve, and returns what its administrator should know. */
  checkUp(): Promise<Issue[]>;
  close(): Promise<void>;
}

/** Keeps a statement's parameters under both databases' limits. */
export const ROWS_AT_ONCE = 500;

export function* inBatches<Row>(rows: readonly Row[]): Iterable<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) yield rows.slice(start, start + ROWS_AT_ONCE);
}
