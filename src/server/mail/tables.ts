import type { Instant } from "../../api/http.ts";
import type { Mailing, MailingKind, MailMessage, MessageStatus } from "../../api/mail.ts";
import type { Flag } from "../db/schema.ts";

export interface MailTables {
  mailings: {
    round_id: string;
    number: number;
    kind: MailingKind;
    /** As JSON, the subject and the text where they are the coordinator's own. */
    wording: string;
    /** Who sent it, and gets the replies. */
    account_id: string;
    status: Mailing["status"];
    hours_before: string | null;
    is_demo: Flag;
    at: Instant;
  };
  /** A message's text is never stored. It is written when its turn comes, from the round as it then stands. */
  outbox: {
    id: string;
    kind: MailMessage["kind"] | "password-reset";
    round_id: string | null;
    mailing: number | null;
    // Whom it is for. A test goes to an account, as a person or a supervisor would get it.
    person_key: string | null;
    group_id: string | null;
    applicant: string | null;
    account_id: string | null;
    /** As JSON, a test's kind and wording, or the language that a link was asked for in. */
    request: string | null;
    /** Where it last went, or was to go. */
    address: string;
    /** The run whose result it told. */
    told_run: number | null;
    /** Queued by a demo. No other server takes it, and a demo takes no other. */
    is_demo: Flag;
    status: MessageStatus;
    /** It yields to messages that somebody is waiting for. */
    is_bulk: Flag;
    attempts: number;
    queued_at: Instant;
    /** When it is next tried, or when it was last. */
    due_at: Instant;
    /** An issue, as JSON. */
    cause: string | null;
  };
  class_links: { round_id: string; code: string; domains: string };
  /** Addresses in an allowed domain that were sent a link. Opening it makes them people of the round. */
  applicants: { token: string; round_id: string; email: string; expires_at: Instant };
}
