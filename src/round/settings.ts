import { isSameData } from "../base/same-data.ts";
import type { Message } from "../messages/catalogue.ts";
import { roundLog } from "../messages/log/round.ts";
import { settingsLog } from "../messages/log/settings.ts";
import { roundNote } from "../messages/notes/round.ts";
import { requireFuture, toDeadline } from "./deadline.ts";
import type { DeadlineInput, Instant, RoundSettings, RoundState } from "./state.ts";
import type { RoundUpdate } from "./update.ts";

export type SettingsInput = Partial<Omit<RoundSettings, "deadline">> & { deadline?: DeadlineInput | null };

/** A stored round takes these for any setting that is newer than it. */
export const DEFAULT_SETTINGS: RoundSettings = {
  title: "",
  instructions: "",
  rule: "efficient",
  questions: 5,
  listLength: 5,
  freeLists: false,
  seatUnanswered: false,
  effort: 1,
  deadline: null,
  language: null,
  fewestGroups: 0,
  research: false,
  supervisorsPropose: false,
  supervisorsReview: false,
  supervisorsSeeResult: false,
};

const ENTRIES: Record<keyof RoundSettings, (settings: RoundSettings) => Message> = {
  title: ({ title: to }) => settingsLog("set-title", { to }),
  instructions: () => settingsLog("set-instructions", {}),
  rule: ({ rule: to }) => settingsLog("set-rule", { to }),
  questions: ({ questions: to }) => settingsLog("set-questions", { to }),
  listLength: ({ listLength: to }) => settingsLog("set-list-length", { to }),
  freeLists: ({ freeLists: to }) => settingsLog("set-free-lists", { to }),
  seatUnanswered: ({ seatUnanswered: to }) => settingsLog("set-seat-unanswered", { to }),
  effort: ({ effort: to }) => settingsLog("set-effort", { to }),
  deadline: ({ deadline: to }) => settingsLog("set-deadline", { to }),
  language: ({ language: to }) => settingsLog("set-language", { to }),
  fewestGroups: ({ fewestGroups: to }) => settingsLog("set-fewest-groups", { to }),
  research: ({ research: to }) => settingsLog("set-research", { to }),
  supervisorsPropose: ({ supervisorsPropose: to }) => settingsLog("set-supervisors-propose", { to }),
  supervisorsReview: ({ supervisorsReview: to }) => settingsLog("set-supervisors-review", { to }),
  supervisorsSeeResult: ({ supervisorsSeeResult: to }) => settingsLog("set-supervisors-see-result", { to }),
};

export function withInput(settings: RoundSettings, input: SettingsInput, now: Instant): RoundSettings {
  const { deadline: given, ...rest } = input;
  const deadline = given === undefined ? settings.deadline : given && toDeadline(given);
  if (deadline?.at !== settings.deadline?.at) requireFuture(deadline, now);
  return { ...settings, ...rest, deadline };
}

export function settingsUpdate(round: RoundState, input: SettingsInput, now: Instant): RoundUpdate {
  const settings = withInput(round.settings, input, now);
  const names = Object.keys(ENTRIES) as (keyof RoundSettings)[];
  const changed = names.filter((name) => !isSameData(settings[name], round.settings[name]));
  if (changed.length === 0) return {};
  const reopens = round.closedByDeadline && settings.deadline?.at !== round.settings.deadline?.at;
  const entries = [
    ...changed.map((name) => ENTRIES[name](settings)),
    ...(reopens ? [roundLog("round-reopened", {})] : []),
  ];
  return {
    settings,
    outdates: changed.includes("rule") || changed.includes("seatUnanswered"),
    log: entries.map((entry) => ({ kind: "round", ...entry })),
  };
}

type Answerer = { withdrawn: boolean | number; exempt: boolean | number; answeredBy: string | null };

/** What new settings mean for those who were held to the old ones, as uploaded and exempt lists were not. */
export function settingsWarnings(
  before: RoundSettings,
  input: SettingsInput,
  people: readonly Answerer[],
  items: number,
) {
  const isHeld = ({ withdrawn, exempt, answeredBy }: Answerer) =>
    !withdrawn && !exempt && (answeredBy ?? "upload") !== "upload";
  const answered = people.filter(isHeld).length;
  const { listLength = before.listLength, freeLists = before.freeLists } = input;
  const [from, to] = [Math.min(before.listLength, items), Math.min(listLength, items)];
  return answered > 0 && !freeLists && from !== to ? [roundNote("list-length-changed", { answered, from, to })] : [];
}
