import pg from "pg";
import type { OutageKind } from "../../../messages/issues/storage.ts";
import type { Connections, Lease } from "../driver.ts";
import { Outage } from "../outage.ts";

/** Milliseconds. */
export const TIMEOUTS = { connection: 4000, lock: 4000, statement: 10_000, upkeep: 600_000 };

/** These take as long as the tables are large. */
const UPKEEP = /^(vacuum|create|alter|delete from "rounds")/;

/** By SQLSTATE, or its class. */
const OUTAGES: Record<string, OutageKind> = {
  "08": "away",
  "25006": "read-only",
  "40P01": "locked",
  "53": "away",
  "53100": "full",
  "55P03": "locked",
  "57": "away",
  "58": "away",
};

function asOutage(error: unknown): unknown {
  if (error instanceof TypeError) return error;
  // Whatever the database did not say itself comes from the network.
  if (!(error instanceof pg.DatabaseError)) return new Outage("away", error);
  const { code = "" } = error;
  const kind = OUTAGES[code] ?? OUTAGES[code.slice(0, 2)];
  return kind ? new Outage(kind, error) : error;
}

function leaseOf(client: pg.PoolClient): Lease {
  let lost: Outage | undefined;
  return {
    async execute({ sql, parameters }) {
      if (lost) throw lost;
      const query_timeout = UPKEEP.test(sql) ? TIMEOUTS.upkeep : TIMEOUTS.statement;
      try {
        const { rows, rowCount } = await client.query({
          text: sql,
          values: [...parameters],
          query_timeout,
        } as pg.QueryConfig);
        return { rows: (rows ?? []) as never[], numAffectedRows: BigInt(rowCount ?? 0) };
      } catch (cause) {
        const error = asOutage(cause);
        if (error instanceof Outage && error.kind !== "locked") lost = error;
        throw error;
      }
    },
    // A connection that may be dead, or now lead to a standby, is closed. That also undoes its transaction.
    release: () => client.release(lost !== undefined),
  };
}

function poolFor(connectionString: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max: 10,
    connectionTimeoutMillis: TIMEOUTS.connection,
    keepAlive: true,
  });
  // Unheard, a lost connection would end the process. The query that meets it fails, and the pool opens another.
  return pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
}

/** Whether the server answered, but wants to be reached in another way. */
function wantsOtherWay(error: unknown): boolean {
  return error instanceof pg.DatabaseError ? error.code === "28000" : /does not support SSL/.test(String(error));
}

export function connectionsBy(ways: readonly string[]): Connections {
  let pools = ways.map(poolFor);
  const prepared = new WeakSet<pg.PoolClient>();

  async function connect([pool, ...others]: pg.Pool[]): Promise<pg.PoolClient> {
    try {
      const client = await pool.connect();
      if (pool !== pools[0]) pools = [pool, ...pools.filter((other) => other !== pool)];
      return client;
    } catch (error) {
      if (others.length === 0 || !wantsOtherWay(error)) throw new Outage("away", error);
      // That a server has no TLS says less than why it refused the other way.
      return connect(others).catch((later: Outage) => {
        throw /does not support SSL/.test(later.message) ? new Outage("away", error) : later;
      });
    }
  }

  return {
    async lease() {
      const client = await connect(pools);
      const lease = leaseOf(client);
      if (prepared.has(client)) return lease;
      try {
        // Not among the connection's parameters, which PgBouncer would refuse.
        await lease.execute({ sql: `set lock_timeout = ${TIMEOUTS.lock}`, parameters: [] } as never);
      } catch (error) {
        lease.release();
        throw error;
      }
      prepared.add(client);
      return lease;
    },
    close: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  };
}
