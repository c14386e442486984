import type { Reply } from "../intensity/questions/answers.ts";
import type { Answer, Question, Ranking } from "../intensity/types.ts";
import type { Outcome } from "../round/answers/outcome.ts";
import type { ShownItem } from "../round/answers/shown-item.ts";
import type { Instant } from "./http.ts";
import type { Deadline } from "./rounds.ts";

export { answerTo as toAnswer, questionOf } from "../intensity/questions/answers.ts";
export type { Outcome, Question, Reply, ShownItem };

export interface AnswerInput {
  ranking: Ranking;
  /** Left out, the saved answers stay, but for those that the new ranking invalidates. */
  answers?: readonly Answer[];
}

export interface SavedAnswer {
  /** Only items that are on offer. */
  ranking: Ranking;
  answers: readonly Answer[];
  savedAt: Instant;
  /** The next one to ask, or null when there is no more, or the list must first be made to fit. */
  question: Question | null;
  /** What is on offer changed after this was saved, so the list no longer fits. It still counts. */
  needsReview: boolean;
}

export interface SaveReceipt extends SavedAnswer {
  /** How many earlier answers the new ranking invalidated. */
  dropped: number;
}

export type ParticipantState =
  /** The round has not opened yet. */
  | "not-open"
  | "open"
  /** They answered, the round is closed, and no result with their answer is published. */
  | "waiting"
  /** The round closed without their answer, and no published result gives them a seat. */
  | "no-answer"
  | "placed"
  | "no-seat"
  | "withdrawn";

export interface ParticipantView {
  state: ParticipantState;
  /** Whether saving would be accepted. A reopened round takes answers while a result stays published. */
  canAnswer: boolean;
  /** The server's clock. */
  now: Instant;
  round: { title: string; instructions: string; deadline: Deadline | null; seed: string };
  /** Their own name, or their id when there is none. */
  name: string;
  /** What is on offer to them: neither banned nor without seats. */
  items: ShownItem[];
  list: { fewest: number; most: number; ties: boolean };
  /** The most questions that they are asked. A skipped one counts. */
  questions: number;
  answer: SavedAnswer | null;
  /** With "placed" and "no-seat". */
  outcome: (Outcome & { publishedAt: Instant }) | null;
}
