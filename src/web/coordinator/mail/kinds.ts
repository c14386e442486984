import type { MailingKind, MailMessage, MessageStatus } from "../../../api/mail.ts";
import type { Round } from "../../../api/rounds.ts";
import type { Tone } from "../../ui/notice.tsx";

interface Kind {
  title: string;
  about: string;
  /** The words on the button that starts it. */
  action: string;
  /** Whether it makes sense now. */
  fits(round: Round): boolean;
}

export const KINDS: Record<MailingKind, Kind> = {
  invitation: {
    title: "Invitation",
    about: "Each person’s own link.",
    action: "Write the invitation",
    fits: ({ counts }) => counts.people > 0,
  },
  reminder: {
    title: "Reminder",
    about: "To those who have not answered.",
    action: "Write a reminder",
    fits: ({ phase }) => phase === "open",
  },
  result: {
    title: "Result",
    about: "Each person’s place, and the link to its reasons.",
    action: "Write about the result",
    fits: ({ publication }) => publication !== null,
  },
  change: {
    title: "Late change",
    about: "Only to those whose place is not the one that they last heard of.",
    action: "Write about a change",
    fits: ({ publication }) => publication !== null,
  },
  supervisors: {
    title: "Supervisors",
    about: "Each supervisor’s own link, and their students once you have published.",
    action: "Write to supervisors",
    fits: ({ groups }) => groups.some(({ email }) => email),
  },
};

export function titleOfKind(kind: MailMessage["kind"]): string {
  return kind === "link" ? "Link on request" : kind === "test" ? "Test" : KINDS[kind].title;
}

export const STATUSES: Record<MessageStatus, [Tone, string]> = {
  waiting: ["plain", "Waiting"],
  sent: ["good", "Sent"],
  refused: ["bad", "Not delivered"],
  dropped: ["plain", "Dropped"],
};
