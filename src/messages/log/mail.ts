import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf } from "../words.ts";

const WHAT = {
  invitation: "an invitation",
  reminder: "a reminder",
  result: "the result",
  change: "notice of a change",
  supervisors: "the supervisors' message",
};

type Mailing = { mailing: keyof typeof WHAT };

export const MAIL_LOG = {
  "mail-queued": ({ mailing, count }: Mailing & { count: number }) =>
    `Mailed ${WHAT[mailing]} to ${countOf(count, "address", "addresses")}.`,
  "reminder-held": ({ hours }: { hours: number }) =>
    `Set a reminder for ${countOf(hours, "hour")} before the deadline.`,
  "mail-cancelled": ({ mailing }: Mailing) => `Cancelled what was still unsent of ${WHAT[mailing]}.`,
  "class-link-set": ({ domains }: { domains: readonly string[] }) =>
    `Opened the class link to the roster${domains.length > 0 ? `, and to anybody at ${listOf(domains)}` : ""}.`,
  "class-link-ended": (_: object) => "Turned off the class link.",
  "joined-by-class-link": (_: object) => "Joined through the class link.",
} satisfies Catalogue;

export const mailLog = /* @__PURE__ */ messagesOf(MAIL_LOG);
