import { sql as raw } from "kysely";
import type { Sql, Work } from "../database.ts";
import { inTransaction } from "../driver.ts";
import { Outage } from "../outage.ts";

/** Milliseconds for which a write waits for others to share its commit. */
const GATHERING_TIME = 10;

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
    await raw`release write`.execute(sql);
    return () => resolve(value);
  } catch (error) {
    // SQLite may have rolled back all of them.
    if (error instanceof Outage) throw error;
    await raw`rollback to write; release write`.execute(sql);
    return () => reject(error);
  }
}

/** Writes that arrive together share one commit, since waiting for the disk is most of a write's cost. */
export function groupCommits(sql: Sql) {
  const waiting: Write[] = [];

  async function commit(writes: Write[]): Promise<void> {
    const replies: (() => void)[] = [];
    try {
      await inTransaction(sql, "begin immediate", async (held) => {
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
