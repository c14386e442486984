import { answerTo, type Reply } from "../../intensity/questions/answers.ts";
import { answersToLargest, nextLargestQuestion } from "../../intensity/questions/largest-gap.ts";
import { nextQuestion } from "../../intensity/questions/next-question.ts";
import type { Answer, Answered, Gap } from "../../intensity/types.ts";
import type { Choice, Prompts } from "./prompts.ts";

export type Way = "back" | "save";

interface Asking {
  readonly prompts: Prompts;
  readonly number: number;
  describe(gap: Gap): string;
}

/** Puts a question. No answers means that it should be put again. */
type Step = (asking: Asking) => Promise<Answer[] | Way>;

const WAYS: Choice<Way>[] = [
  { value: "back", label: "← Go back" },
  { value: "save", label: "× Stop here and save" },
];

function pairStep(answered: Answered): Step | undefined {
  const question = nextQuestion(answered);
  if (!question) return undefined;
  return async ({ prompts, number, describe }) => {
    const reply = await prompts.choose<Reply | Way>(`Question ${number}. Which upgrade would matter more to you?`, [
      { value: "first", label: describe(question.first) },
      { value: "second", label: describe(question.second) },
      { value: "same", label: "About the same" },
      { value: "skip", label: "Skip this one" },
      ...WAYS,
    ]);
    return reply === "back" || reply === "save" ? reply : [answerTo(question, reply)];
  };
}

function largestStep(answered: Answered): Step | undefined {
  const gaps = nextLargestQuestion(answered);
  if (!gaps) return undefined;
  return async ({ prompts, number, describe }) => {
    const upgrades = gaps.map((gap, value) => ({ value, label: describe(gap) }));
    const reply = await prompts.choose<number | "tie" | Way>(
      `Question ${number}. Which of these upgrades would matter most to you?`,
      [
        ...upgrades,
        { value: "tie", label: gaps.length > 2 ? "Several matter most, equally" : "About the same" },
        ...WAYS,
      ],
    );
    if (typeof reply === "number") return answersToLargest(gaps, [reply]);
    if (reply !== "tie") return reply;
    const chosen = gaps.length > 2 ? await prompts.chooseSeveral("Which matter most?", upgrades) : [0, 1];
    return chosen.length > 0 ? answersToLargest(gaps, chosen) : [];
  };
}

/** Each gives the next step of its kind, or undefined when nothing is left to ask. */
export const MODES = { pairs: pairStep, largest: largestStep };

export type Mode = keyof typeof MODES;
