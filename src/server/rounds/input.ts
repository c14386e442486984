import { z } from "zod";
import {
  LONGEST_LIST,
  MOST_QUESTIONS,
  type NewRound,
  type Opening,
  type RoundChange,
  type RoundCopy,
} from "../../api/rounds.ts";
import { LANGUAGES } from "../../messages/languages.ts";
import { RULE_NAMES } from "../../rules/table.ts";
import { filledLine, line } from "../http/request.ts";

function wholeNumber(subject: string, least: number, most: number) {
  const error = `${subject} must be a whole number from ${least} to ${most}.`;
  return z.int(error).min(least, error).max(most, error);
}

export const effort = z.number("The effort must be a number from 0 to 1000.").min(0).max(1000);

const settingsInput = z
  .strictObject({
    title: filledLine,
    instructions: z.string().max(10_000, "The instructions must be at most 10,000 characters long."),
    rule: z.enum(RULE_NAMES),
    questions: wholeNumber("The number of questions", 0, MOST_QUESTIONS),
    listLength: wholeNumber("The length of a list", 1, LONGEST_LIST),
    freeLists: z.boolean(),
    seatUnanswered: z.boolean(),
    effort,
    deadline: z.object({ local: line, timeZone: line }).nullable(),
    language: z.enum(LANGUAGES).nullable(),
    fewestGroups: wholeNumber("The number of supervisors on a list", 0, LONGEST_LIST),
    research: z.boolean(),
    supervisorsPropose: z.boolean(),
    supervisorsReview: z.boolean(),
    supervisorsSeeResult: z.boolean(),
  })
  .partial();

const pairs = z.array(z.strictObject({ person: z.string(), item: z.string() }));

/** Only the shapes: `settlePlan` judges the values, in the words that the command uses. */
const planInput = z
  .strictObject({
    items: z.array(
      z.strictObject({
        id: z.string(),
        capacity: z.number().optional(),
        min: z.number().optional(),
        mayClose: z.boolean().optional(),
        // A record would lose a group called __proto__.
        groups: z.custom<Record<string, number>>().optional(),
        openTo: z.array(z.string()).optional(),
        label: z.string().optional(),
        description: z.string().optional(),
        aliases: z.array(z.string()).optional(),
        formerIds: z.array(z.string()).optional(),
        code: z.string().optional(),
      }),
    ),
    groups: z.array(
      z.strictObject({ id: z.string(), capacity: z.number(), min: z.number().optional(), email: line.optional() }),
    ),
    pins: pairs,
    bans: pairs,
  })
  .partial();

export const newRound: z.ZodType<NewRound> = settingsInput.extend({ title: filledLine });
export const roundCopy: z.ZodType<RoundCopy> = settingsInput.pick({ title: true });
export const opening: z.ZodType<Opening> = settingsInput.pick({ deadline: true });
export const roundChange: z.ZodType<RoundChange> = settingsInput.extend({
  ...planInput.shape,
  revision: z.int().optional(),
  confirm: z.boolean().optional(),
});
