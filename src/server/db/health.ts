import { randomBytes } from "node:crypto";
import type { Issue } from "../../base/errors.ts";
import { storageIssue } from "../../messages/issues/storage.ts";
import type { Database } from "./database.ts";
import { Outage } from "./outage.ts";

export interface Health {
  /** What keeps the database from taking a write now, if anything. */
  check(): Promise<Outage | undefined>;
  /** Logs an outage unless it is known, and watches for its end. */
  notice(outage: Outage): void;
  close(): Promise<void>;
}

const LONGEST_CHECK = 3000;
const PAUSE = 2000;
/** Bytes. A disk that is all but full still takes a small write. */
const WRITE_AFTER_OUTAGE = 128 * 2 ** 10;

export function watchHealth(database: Database, log: (event: Issue) => void): Health {
  let outage: { since: number; timer: NodeJS.Timeout } | undefined;
  let probing: Promise<Outage | undefined> | undefined;
  let isClosed = false;

  function notice({ kind, message }: Outage): void {
    if (outage || isClosed) return;
    outage = { since: Date.now(), timer: setInterval(check, PAUSE).unref() };
    log(storageIssue("outage-began", { kind, cause: message }));
  }

  function end(): void {
    if (!outage) return;
    clearInterval(outage.timer);
    log(storageIssue("outage-ended", { seconds: Math.round((Date.now() - outage.since) / 1000) }));
    outage = undefined;
  }

  async function probe(): Promise<Outage | undefined> {
    const known = outage;
    const value = randomBytes(known ? WRITE_AFTER_OUTAGE : 8).toString("hex");
    try {
      await database.exclusive("health", async (sql) => {
        await sql.insertInto("site").values({ name: "health", value }).execute();
        await sql.deleteFrom("site").where("name", "=", "health").execute();
        // Participants' saves go here, and PostgreSQL locks each table by itself.
        await sql.updateTable("people").set({ saves: 0 }).where("key", "=", "").execute();
      });
      if (known) end();
      return undefined;
    } catch (error) {
      return error instanceof Outage ? error : new Outage("away", error);
    }
  }

  /** Callers share one probe, so a flood of them costs one write at a time. */
  async function check(): Promise<Outage | undefined> {
    probing ??= probe().finally(() => {
      probing = undefined;
    });
    let timer: NodeJS.Timeout | undefined;
    const tooLate = new Promise<Outage>((resolve) => {
      timer = setTimeout(() => resolve(new Outage("away", "no reply in time")), LONGEST_CHECK);
    });
    const found = await Promise.race([probing, tooLate]);
    clearTimeout(timer);
    if (found) notice(found);
    return found;
  }

  return {
    check,
    notice,
    async close() {
      isClosed = true;
      clearInterval(outage?.timer);
      await probing;
    },
  };
}
