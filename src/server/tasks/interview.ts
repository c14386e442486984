import { nextQuestion } from "../../intensity/questions/next-question.ts";
import { readPreference } from "../../intensity/read/preference.ts";
import type { Answer, Question } from "../../intensity/types.ts";

/** A list and its answers, with each level named by its number. */
export interface Shape {
  levels: number;
  answers: readonly Answer[];
  /** Whether a further question is wanted. */
  goesOn: boolean;
}

/** Throws if the answers contradict each other. */
export function interview({ levels, answers, goesOn }: Shape): Question | null {
  const statement = { ranking: Array.from({ length: levels }, (_, level) => String(level)), answers };
  readPreference(statement);
  return (goesOn && nextQuestion(statement)) || null;
}
