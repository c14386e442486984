import { LIMITS } from "../base/limits.ts";
import { statedTies } from "./ties.ts";
import type { ChoiceNumbers, Statement } from "./types.ts";

/** 1 for the person's first choice, as they numbered it. Null for no level, or one that they did not list. */
export function choiceAt({ choices }: Pick<Statement, "choices">, level: number): number | null {
  if (level < 0) return null;
  return choices ? choices[level] : level + 1;
}

/** The number of each level of a valid statement. */
export function choicesOf(statement: Statement): (number | null)[] {
  return statedTies(statement).map((_, level) => choiceAt(statement, level));
}

/** Whole numbers that rise from 1 up, one for each level, and then null for any that were not listed. */
export function areChoiceNumbers(choices: unknown, levels: number): choices is ChoiceNumbers {
  if (!Array.isArray(choices) || choices.length !== levels) return false;
  const given = choices.slice(0, choices.filter((choice) => choice !== null).length);
  return given.every(
    (choice, level) => Number.isInteger(choice) && choice > (given[level - 1] ?? 0) && choice <= LIMITS.items,
  );
}
