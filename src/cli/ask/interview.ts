import { toRanking } from "../../intensity/ties.ts";
import type { Answer, Answered } from "../../intensity/types.ts";
import { countOf } from "../../messages/words.ts";
import type { Prompts } from "./prompts.ts";
import { MODES, type Mode, type Way } from "./question-steps.ts";
import { type RankingSoFar, rankingStep } from "./ranking-step.ts";
import { describeRanking, describeUpgrade, type Items } from "./wording.ts";

export interface InterviewPlan {
  readonly items: Items;
  readonly mode: Mode;
  /** How many questions to put before offering to finish. */
  readonly questions: number;
}

interface InterviewState extends RankingSoFar {
  /** What each question yielded. */
  readonly replies: readonly (readonly Answer[])[];
  /** Whether the person chose to go past the planned questions. */
  readonly isKeen: boolean;
}

/** Ranks and asks until the person saves. Going back undoes one step, as far as the first. */
export async function interview(prompts: Prompts, plan: InterviewPlan): Promise<Answered> {
  const history: InterviewState[] = [{ ties: [], isRanked: false, replies: [], isKeen: false }];
  for (;;) {
    const state = history[history.length - 1];
    const change = await (state.isRanked
      ? questionStep(prompts, plan, state)
      : rankingStep(prompts, plan.items, state.ties));
    if (change === "save") return statementOf(state);
    if (change === "back") history.pop();
    else if (change) history.push({ ...state, ...change });
  }
}

function statementOf({ ties, replies }: InterviewState): Answered {
  const answers = replies.flat();
  return { ranking: toRanking(ties), ...(answers.length > 0 && { answers }) };
}

async function questionStep(
  prompts: Prompts,
  plan: InterviewPlan,
  state: InterviewState,
): Promise<Partial<InterviewState> | Way | undefined> {
  const { ties, replies, isKeen } = state;
  if (replies.length === 0 && !isKeen) prompts.say(["Your ranking:", ...describeRanking(plan.items, ties)]);
  const step = MODES[plan.mode](statementOf(state));
  if (!step || (replies.length >= plan.questions && !isKeen))
    return offerToSave(prompts, replies.length, step !== undefined);
  if (replies.length === 0) {
    prompts.say([
      "Now a few questions about how much your choices differ. Stop when you like.",
      "Pick the bigger improvement, wherever you would end up.",
    ]);
  }
  const answers = await step({
    prompts,
    number: replies.length + 1,
    describe: (gap) => describeUpgrade(plan.items, ties, gap),
  });
  if (typeof answers === "string") return answers;
  return answers.length > 0 ? { replies: [...replies, answers] } : undefined;
}

function offerToSave(prompts: Prompts, asked: number, hasMore: boolean): Promise<Partial<InterviewState> | Way> {
  const enough = asked > 0 ? `That makes ${countOf(asked, "question")}, which is enough.` : "That is all we need.";
  return prompts.choose<Partial<InterviewState> | Way>(hasMore ? enough : "There is nothing left to ask.", [
    { value: "save", label: "Save" },
    ...(hasMore ? [{ value: { isKeen: true }, label: "Answer more questions" }] : []),
    { value: "back", label: "← Go back" },
  ]);
}
