import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { LONGEST_LIST, MOST_QUESTIONS, type RoundSettings, type SettingsInput } from "../../api/rounds.ts";
import { countOf, quote } from "../../messages/words.ts";
import { RULE_NAMES } from "../../rules/table.ts";
import { filledLine, line } from "../http/request.ts";
import { requireFuture, toDeadline } from "./deadline.ts";
import type { Edit } from "./edit.ts";
import { updateRound } from "./store.ts";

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
};

function wholeNumber(subject: string, least: number, most: number) {
  const error = `${subject} must be a whole number from ${least} to ${most}.`;
  return z.int(error).min(least, error).max(most, error);
}

export const settingsInput = z
  .strictObject({
    title: filledLine,
    instructions: z.string().max(10_000, "The instructions must be at most 10,000 characters long."),
    rule: z.enum(RULE_NAMES),
    questions: wholeNumber("The number of questions", 0, MOST_QUESTIONS),
    listLength: wholeNumber("The length of a list", 1, LONGEST_LIST),
    freeLists: z.boolean(),
    seatUnanswered: z.boolean(),
    effort: z.number("The effort must be a number from 0 to 1000.").min(0).max(1000),
    deadline: z.object({ local: line, timeZone: line }).nullable(),
  })
  .partial();

export function withInput(settings: RoundSettings, { deadline: given, ...rest }: SettingsInput): RoundSettings {
  const deadline = given === undefined ? settings.deadline : given && toDeadline(given);
  if (deadline?.at !== settings.deadline?.at) requireFuture(deadline);
  return { ...settings, ...rest, deadline };
}

const SENTENCES: Record<keyof RoundSettings, (settings: RoundSettings) => string> = {
  title: ({ title }) => `Renamed the round to ${quote(title)}.`,
  instructions: () => "Changed the instructions.",
  rule: ({ rule }) => `Set the rule to ${rule}.`,
  questions: ({ questions }) => `Set the round to ask ${countOf(questions, "question")}.`,
  listLength: ({ listLength }) => `Set the length of a list to ${listLength}.`,
  freeLists: ({ freeLists }) =>
    freeLists ? "Allowed lists of any length, with ties." : "Required lists of one length.",
  seatUnanswered: ({ seatUnanswered }) =>
    `People who do not answer now get ${seatUnanswered ? "leftover" : "no"} seats.`,
  effort: ({ effort }) => `Set the effort to ${effort}.`,
  deadline: ({ deadline }) =>
    deadline
      ? `Set the deadline to ${deadline.local.replace("T", " ")} (${deadline.timeZone}).`
      : "Removed the deadline.",
};

export async function changeSettings({ sql, round, log }: Edit, input: SettingsInput): Promise<RoundSettings> {
  const settings = withInput(round.settings, input);
  const names = Object.keys(SENTENCES) as (keyof RoundSettings)[];
  const changed = names.filter((name) => !isDeepStrictEqual(settings[name], round.settings[name]));
  for (const name of changed) log({ kind: "round", message: SENTENCES[name](settings) });
  const outdates = changed.includes("rule") || changed.includes("seatUnanswered");
  if (changed.length > 0) await updateRound(sql, round.id, { settings, outdates });
  return settings;
}
