export { answerTo as toAnswer, questionOf, type Reply } from "../intensity/questions/answers.ts";
export type { Question } from "../intensity/types.ts";
export type { Outcome } from "../round/answers/outcome.ts";
export type { ShownItem } from "../round/answers/shown-item.ts";
export type {
  AnswerInput,
  GivenChoice,
  ListRule,
  ParticipantState,
  ParticipantView,
  SavedAnswer,
  SaveReceipt,
} from "../round/answers/types.ts";
