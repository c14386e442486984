import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, quote } from "../words.ts";

export const MAIL_ISSUES = {
  "bad-smtp-url": (_: object) =>
    "KEENER_SMTP_URL must look like smtp://user:password@host:587 or smtps://user:password@host:465.",
  "bad-mail-from": ({ found }: { found: string }) =>
    `KEENER_MAIL_FROM must be one address, such as keener@example.org or Projects <keener@example.org>, not ${quote(found)}.`,
  "bad-mail-pace": ({ found }: { found: string }) =>
    `KEENER_MAIL_PER_MINUTE must be a number of messages, or 0 for no limit, not ${quote(found)}.`,
  "mail-half-set": ({ missing }: { missing: string }) =>
    `Mail needs both KEENER_SMTP_URL and KEENER_MAIL_FROM, but ${missing} is not set.`,
  "mail-off": (_: object) =>
    "This needs e-mail, and this server sends none. Whoever runs it can set KEENER_SMTP_URL and KEENER_MAIL_FROM.",
  "mail-before-publication": (_: object) => "There is no result to send until a draft is published.",
  "reminder-while-not-open": (_: object) => "The round is not open, so nobody could follow a reminder.",
  "only-reminders-held": (_: object) => "Only a reminder to all who have not answered can be sent at a set time.",
  "reminder-without-deadline": (_: object) => "Set a deadline first, since this reminder goes out before it.",
  "reminder-time-passed": ({ hours }: { hours: number }) =>
    `The deadline is less than ${countOf(hours, "hour")} away. Choose fewer hours, or send the reminder now.`,
  "mail-to-nobody": (_: object) => "There is nobody to send this to, so there is no message to try.",
  "mail-count": ({ count }: { count: number }) =>
    `This sends ${countOf(count, "message")}, which cannot be taken back.`,
  "mail-held": ({ hours, count }: { hours: number; count: number }) =>
    `This goes out ${countOf(hours, "hour")} before the deadline, to all who have not answered by then: ${count} at present.`,
  "mail-unreachable": ({ count, names }: { count: number; names: readonly string[] }) =>
    `${count} ${count === 1 ? "has" : "have"} no usable e-mail address: ${names.join(", ")}${count > names.length ? " and others" : ""}.`,
  "mail-shared-address": ({ addresses }: { addresses: readonly string[] }) =>
    `More than one link goes to ${listOf(addresses, 5)}. Whoever reads it can act for each of them.`,
  "mail-round-not-open": (_: object) => "The round is not open, so nobody can answer through their link at present.",
  "mail-lists-students": (_: object) =>
    "This tells supervisors their students’ names and addresses, though their links do not show them. Take {students} out of the text to keep them back.",
  "mail-links-local": (_: object) => "These links open only on the computer that keener runs on.",
  "unknown-placeholder": ({ name, known }: { name: string; known: readonly string[] }) =>
    `{${name}} stands for nothing here. You can use ${listOf(known.map((each) => `{${each}}`))}.`,
  "no-mail-address": (_: object) => "There is no e-mail address.",
  "bad-mail-address": ({ found }: { found: string }) => `${quote(found)} is not one e-mail address.`,
  "mail-refused": ({ reply }: { reply: string }) => `The mail server refused it: ${reply}`,
  "mail-deferred": ({ reply }: { reply: string }) => `The mail server put it off, so it will be tried again: ${reply}`,
  "mail-server-failed": ({ reply }: { reply: string }) =>
    `keener could not use the mail server, and will try again: ${reply}`,
  "mail-given-up": ({ reply, days }: { reply: string; days: number }) =>
    `It could not be sent in ${days} days: ${reply}`,
  "mail-server-back": (_: object) => "The mail server takes messages again.",
  "bad-domain": ({ found }: { found: string }) => `${quote(found)} is not a domain such as student.example.org.`,
  "bad-class-link": (_: object) => "This link does not work. It may have been turned off, or not copied whole.",
  "too-many-requests": ({ seconds }: { seconds: number }) =>
    `There were too many requests. Try again in ${seconds < 90 ? countOf(seconds, "second") : countOf(Math.ceil(seconds / 60), "minute")}.`,
} satisfies Catalogue;

export const mailIssue = /* @__PURE__ */ messagesOf(MAIL_ISSUES);
