import type { ShownMessage } from "../../api/mail.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { DAY, fromNow, now } from "../db/schema.ts";
import type { Mailbox } from "./address.ts";
import type { OutboxRow } from "./outbox.ts";

export interface OutgoingMessage extends ShownMessage {
  /** Makes its Message-ID, so that a copy that comes twice is known for one. */
  id: string;
  replyTo?: Mailbox;
}

/** With "server-failed", any other message would have fared the same. */
export type Delivery = { outcome: "sent" } | { outcome: "deferred" | "refused" | "server-failed"; reply: string };

export interface Transport {
  send(message: OutgoingMessage): Promise<Delivery>;
  close(): Promise<void>;
}

export const SENDS_NOTHING: Transport = { send: async () => ({ outcome: "sent" }), async close() {} };

const FIRST_RETRY = 20_000;
const LONGEST_RETRY = 60 * 60_000;
const MOST_DAYS = 3;

/** What an attempt makes of its row in the outbox. */
export function afterAttempt({ attempts, queued_at }: OutboxRow, delivery: Delivery): Partial<OutboxRow> {
  const tried = { attempts: attempts + 1, due_at: now() };
  if (delivery.outcome === "sent") return { ...tried, status: "sent", cause: null };
  const { outcome, reply } = delivery;
  if (outcome === "refused" || queued_at < fromNow(-MOST_DAYS * DAY)) {
    const cause =
      outcome === "refused"
        ? mailIssue("mail-refused", { reply })
        : mailIssue("mail-given-up", { reply, days: MOST_DAYS });
    return { ...tried, status: "refused", cause: JSON.stringify(cause) };
  }
  return {
    ...tried,
    due_at: fromNow(Math.min(FIRST_RETRY * 3 ** attempts, LONGEST_RETRY)),
    cause: JSON.stringify(mailIssue(outcome === "deferred" ? "mail-deferred" : "mail-server-failed", { reply })),
  };
}
