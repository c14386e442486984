import { sql as raw } from "kysely";
import type { Sql } from "../database.ts";
import { Outage } from "../outage.ts";

const PAUSE = 500;
const PAUSE_AFTER_OUTAGE = 10_000;

/** Whether it could: not while another program reads from the journal. */
export async function emptyJournal(sql: Sql): Promise<boolean> {
  const { rows } = await raw<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(sql);
  return rows[0].busy === 0;
}

/**
 * Rewrites the file and empties its journal, since secure_delete misses the copies that are left behind when rows move
 * between pages. What cannot be done now is tried again until it can. The file's user_version marks it as owed, so
 * that a restart does not forget it.
 */
export function createScrubber(sql: Sql) {
  let isRewritten = false;
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let last = Promise.resolve();

  async function attempt(): Promise<void> {
    clearTimeout(timer);
    let pause = PAUSE;
    try {
      if (!isRewritten) {
        await raw`pragma user_version = 1`.execute(sql);
        await raw`vacuum`.execute(sql);
        isRewritten = true;
      }
      if (await emptyJournal(sql)) return void (await raw`pragma user_version = 0`.execute(sql));
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      if (error.kind !== "locked") pause = PAUSE_AFTER_OUTAGE;
    }
    if (!isStopped) timer = setTimeout(() => inTurn(attempt).catch(() => {}), pause).unref();
  }

  function inTurn(step: () => Promise<void>): Promise<void> {
    const done = last.then(step);
    last = done.catch(() => {});
    return done;
  }

  const scrub = () =>
    inTurn(() => {
      isRewritten = false;
      return attempt();
    });

  return {
    scrub,
    async resume(): Promise<void> {
      const { rows } = await raw<{ user_version: number }>`pragma user_version`.execute(sql);
      if (rows[0].user_version === 1) await scrub();
    },
    async stop(): Promise<void> {
      isStopped = true;
      await last;
      clearTimeout(timer);
    },
  };
}
