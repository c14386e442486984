import { type Catalogue, messagesOf } from "../catalogue.ts";
import { LANGUAGE_NAMES, type Language } from "../languages.ts";
import { countOf, quote } from "../words.ts";

const supervisorsCan = (can: boolean) => `Supervisors can ${can ? "now" : "no longer"}`;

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
  "set-language": ({ to }: { to: Language | null }) =>
    `Set the participants' language to ${to ? LANGUAGE_NAMES[to] : "that of their browser"}.`,
  "set-fewest-groups": ({ to }: { to: number }) =>
    to > 1
      ? `Required lists from at least ${to} supervisors or groups.`
      : "Allowed lists from any supervisors or groups.",
  "set-research": ({ to }: { to: boolean }) =>
    `${to ? "Began" : "Stopped"} telling participants that their answers may be used for research.`,
  "set-supervisors-propose": ({ to }: { to: boolean }) => `${supervisorsCan(to)} propose items.`,
  "set-supervisors-review": ({ to }: { to: boolean }) => `${supervisorsCan(to)} see who listed their items.`,
  "set-supervisors-see-result": ({ to }: { to: boolean }) => `${supervisorsCan(to)} see their published students.`,
} satisfies Catalogue;

export const settingsLog = /* @__PURE__ */ messagesOf(SETTINGS_LOG);
