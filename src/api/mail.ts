import type { Issue } from "../base/errors.ts";
import type { Language } from "../messages/languages.ts";
import type { Letter, MailingKind } from "../round/mail/letter.ts";
import type { Instant } from "./http.ts";

export type { Letter, MailingKind };

/** "demo" shows mail in the page, and sends none. */
export type MailMode = "off" | "on" | "demo";

/** What to say, and to whom. A subject or a text that is left out is keener's own, in the round's language. */
export interface MailingInput extends Partial<Letter> {
  kind: MailingKind;
  /** Leaves out those who have been sent this kind already. */
  onlyNew?: boolean;
  /** Only these: people by their keys, or supervisors by their groups' ids. */
  only?: string[];
}

export interface PreviewRequest extends MailingInput {
  /** Whose message to show, counted from 0. */
  sample?: number;
}

export interface NewMailing extends MailingInput {
  /** Holds a reminder until so many hours before the deadline, wherever that is moved. */
  hoursBefore?: number;
  confirm?: boolean;
  /** The number of recipients that was confirmed. If it is another by now, confirmation is asked for again. */
  count?: number;
}

export interface ShownMessage extends Letter {
  to: { name: string; address: string };
}

export interface MailingPreview {
  /** The subject and the text before they are filled in. */
  template: Letter;
  placeholders: string[];
  /** How many it is for, and how many of those have an address that it can go to. */
  recipients: number;
  count: number;
  /** How many of its whole audience have been sent this kind already. */
  sentBefore: number;
  sample: ShownMessage | null;
  warnings: Issue[];
}

/** "dropped" is for a message that was cancelled, or had lost its point before its turn came. */
export type MessageStatus = "waiting" | "sent" | "refused" | "dropped";

export interface Mailing {
  number: number;
  kind: MailingKind;
  by: string;
  /** When it was queued. While it is held, when it will be, or null if the round has no deadline now. */
  at: Instant | null;
  status: "held" | "queued" | "cancelled";
  hoursBefore: number | null;
  counts: Record<MessageStatus, number>;
}

export interface MailMessage {
  id: string;
  kind: MailingKind | "link" | "test";
  /** The key of the person whom it is for, if it is for one. */
  person: string | null;
  name: string;
  address: string;
  status: MessageStatus;
  at: Instant;
  /** Why it was refused, or has to wait. */
  cause: Issue | null;
}

export interface ClassLink {
  link: string;
  /** Anybody with an address in one of these may join. Without any, only those on the roster get a link. */
  domains: string[];
}

export interface ClassLinkInput {
  domains?: string[];
}

export interface MailOverview {
  mode: MailMode;
  /** Newest first. */
  mailings: Mailing[];
  /** For each recipient whose latest message was refused or deferred, that message. */
  troubles: MailMessage[];
  classLink: ClassLink | null;
}

/** What the class link's page shows. */
export interface ClassLinkView {
  title: string;
  language: Language | null;
  domains: string[];
  mode: MailMode;
}

export interface LinkRequest {
  email: string;
  /** Of the message, unless the round sets one. */
  language?: Language;
}

export interface Accepted {
  accepted: true;
}
