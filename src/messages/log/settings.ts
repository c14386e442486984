import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, quote } from "../words.ts";

/** One entry for each of a round's settings, with its new value. */
export const SETTINGS_LOG = {
  "set-title": ({ to }: { to: string }) => `Renamed the round to ${quote(to)}.`,
  "set-instructions": (_: object) => "Changed the instructions.",
  "set-rule": ({ to }: { to: string }) => `Set the rule to ${to}.`,
  "set-questions": ({ to }: { to: number }) => `Set the round to ask ${countOf(to, "question")}.`,
  "set-list-length": ({ to }: { to: number }) => `Set the length of a list to ${to}.`,
  "set-free-lists": ({ to }: { to: boolean }) =>
    to ? "Allowed lists of any length, with ties." : "Required lists of one length.",
  "set-seat-unanswered": ({ to }: { to: boolean }) =>
    `People who do not answer now get ${to ? "leftover" : "no"} seats.`,
  "set-effort": ({ to }: { to: number }) => `Set the effort to ${to}.`,
  "set-deadline": ({ to }: { to: { local: string; timeZone: string } | null }) =>
    to ? `Set the deadline to ${to.local.replace("T", " ")} (${to.timeZone}).` : "Removed the deadline.",
} satisfies Catalogue;

export const settingsLog = /* @__PURE__ */ messagesOf(SETTINGS_LOG);
