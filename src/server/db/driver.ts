import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from "kysely";
import { Kysely, sql as raw } from "kysely";
import type { Sql, Work } from "./database.ts";

/** A connection that one caller has to itself until it gives it back. */
export interface Lease {
  execute(query: CompiledQuery): Promise<QueryResult<never>>;
  release(): void;
}

export interface Connections {
  lease(): Promise<Lease>;
  close(): Promise<void>;
}

function unused(): never {
  throw new Error("keener streams nothing, and begins its transactions through Database.");
}

/** Kysely's dialect on our own connections, which know how long to wait and what an outage is. */
export function sqlOver(dialect: Dialect, connections: Connections): Sql {
  type Leased = DatabaseConnection & Lease;
  const driver: Driver = {
    init: async () => {},
    async acquireConnection(): Promise<Leased> {
      const lease = await connections.lease();
      return { ...lease, executeQuery: lease.execute, streamQuery: unused };
    },
    releaseConnection: async (connection: Leased) => connection.release(),
    destroy: connections.close,
    beginTransaction: unused,
    commitTransaction: unused,
    rollbackTransaction: unused,
  };
  return new Kysely({ dialect: Object.assign(dialect, { createDriver: () => driver }) });
}

export function inTransaction<Value>(sql: Sql, begin: string, work: Work<Value>): Promise<Value> {
  return sql.connection().execute(async (held) => {
    await raw.raw(begin).execute(held);
    try {
      const value = await work(held);
      await raw`commit`.execute(held);
      return value;
    } catch (error) {
      // After some errors, such as a full disk or a lost connection, it has already been rolled back.
      await raw`rollback`.execute(held).catch(() => {});
      throw error;
    }
  });
}
