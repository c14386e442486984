import { setTimeout as sleep } from "node:timers/promises";
import type { MailMode } from "../../api/mail.ts";
import type { Issue } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import type { Database } from "../db/database.ts";
import { Outage } from "../db/outage.ts";
import { flag, now } from "../db/schema.ts";
import { addressIssue } from "./address.ts";
import { composeMessage } from "./compose.ts";
import { afterAttempt, type Delivery, SENDS_NOTHING, type Transport } from "./delivery.ts";
import { createLease, LEASE_TIME } from "./lease.ts";
import { releaseReminders } from "./mailings.ts";
import { nextDue, type OutboxRow, updateMessage } from "./outbox.ts";
import type { MailSettings } from "./settings.ts";
import { smtpTransport } from "./smtp.ts";

export interface Sender {
  mode: MailMode;
  /** Says that something was queued, so that it need not wait for the next look. */
  wake(): void;
  /** Lets the message in flight finish, for a few seconds. */
  close(): Promise<void>;
}

interface Surroundings {
  database: Database;
  address: URL;
  reportFault(error: unknown): void;
  log(event: Issue): void;
}

/** Milliseconds. */
const LOOK_EVERY = 1000;
const LONGEST_PAUSE = 5 * 60_000;
const GRACE = 5000;

/** Sends one message at a time, and records each before the next, so that a crash can repeat one at most. */
function sendFromOutbox(mode: MailMode, transport: Transport, gap: number, surroundings: Surroundings): Sender {
  const { database, address, reportFault, log } = surroundings;
  const is_demo = flag(mode === "demo");
  const lease = createLease(database, is_demo ? "demo sender" : "sender");
  const stop = new AbortController();
  let alarm = new AbortController();
  let failuresInARow = 0;
  let lookedForReminders = -Infinity;

  const pause = (milliseconds: number, { signal } = stop) => sleep(milliseconds, undefined, { signal }).catch(() => {});

  /** Keeps trying through an outage, since a message that is not recorded would be sent again. */
  async function record({ id }: OutboxRow, change: Partial<OutboxRow>): Promise<void> {
    for (;;) {
      try {
        return await updateMessage(database.sql, id, change);
      } catch (error) {
        if (!(error instanceof Outage) || stop.signal.aborted) throw error;
        reportFault(error);
        await pause(LOOK_EVERY);
      }
    }
  }

  /** How long to wait before the next message. */
  function pauseAfter(delivery: Delivery): number {
    if (delivery.outcome !== "server-failed") {
      if (failuresInARow > 0) log(mailIssue("mail-server-back", {}));
      failuresInARow = 0;
      return gap;
    }
    if (failuresInARow === 0) log(mailIssue("mail-server-failed", { reply: delivery.reply }));
    return Math.max(gap, Math.min(250 * 2 ** failuresInARow++, LONGEST_PAUSE));
  }

  async function attempt(row: OutboxRow): Promise<void> {
    const composed = await composeMessage(database.sql, address, row);
    if (!composed?.isWanted) return record(row, { status: "dropped", due_at: now(), cause: null });
    const { message, told_run } = composed;
    const issue = addressIssue(message.to.address);
    const went = { address: message.to.address, told_run };
    if (issue) return record(row, { ...went, status: "refused", due_at: now(), cause: JSON.stringify(issue) });
    const started = performance.now();
    const delivery = await transport.send(message);
    await record(row, { ...went, ...afterAttempt(row, delivery) });
    const left = pauseAfter(delivery) - (performance.now() - started);
    if (left > 0) await pause(left);
  }

  /** Whether there was something to do. */
  async function step(): Promise<boolean> {
    if (performance.now() - lookedForReminders >= LOOK_EVERY) {
      lookedForReminders = performance.now();
      await releaseReminders(database, address, is_demo);
    }
    if (!(await nextDue(database.sql, is_demo)) || !(await lease.hold())) return false;
    // Read again, since another server may have sent it before this one had the lease.
    const row = await nextDue(database.sql, is_demo);
    if (!row) return false;
    const renewal = setInterval(() => lease.hold().catch(reportFault), LEASE_TIME / 4);
    try {
      await attempt(row);
    } catch (error) {
      if (error instanceof Outage) throw error;
      // One message that cannot be written must not hold up the rest.
      reportFault(error);
      await record(row, afterAttempt(row, { outcome: "server-failed", reply: "The server's log says more." }));
    } finally {
      clearInterval(renewal);
    }
    return true;
  }

  async function work(): Promise<void> {
    while (!stop.signal.aborted) {
      alarm = new AbortController();
      const wasBusy = await step().catch((error) => stop.signal.aborted || reportFault(error));
      // SQLite never waits, so without this a long run of dropped messages would keep requests out.
      await (wasBusy ? new Promise(setImmediate) : pause(LOOK_EVERY, alarm));
    }
  }

  const working = work();
  return {
    mode,
    wake: () => alarm.abort(),
    async close() {
      stop.abort();
      alarm.abort();
      await Promise.race([working, sleep(GRACE, undefined, { ref: false })]);
      await transport.close();
      await lease.release().catch(reportFault);
    },
  };
}

export function startSender(settings: MailSettings | "demo" | undefined, surroundings: Surroundings): Sender {
  if (!settings) return { mode: "off", wake() {}, async close() {} };
  if (settings === "demo") return sendFromOutbox("demo", SENDS_NOTHING, 0, surroundings);
  return sendFromOutbox("on", smtpTransport(settings), settings.perMinute && 60_000 / settings.perMinute, surroundings);
}
