import type { Answer, Question, Ranking } from "../../intensity/types.ts";
import type { Language } from "../../messages/languages.ts";
import type { Deadline, Instant, RoundPerson } from "../state.ts";
import type { Outcome } from "./outcome.ts";
import type { ShownItem } from "./shown-item.ts";

/** A person as they are stored, as far as answering goes. */
export interface Answerer extends Pick<RoundPerson, "id" | "name" | "standing" | "statement"> {
  exempt: 0 | 1;
  withdrawn: 0 | 1;
  answered_at: Instant | null;
  answered_by: "self" | "coordinator" | "upload" | null;
}

/** Who is at the page. A coordinator may answer for somebody whether or not the round is open. */
export type Viewer = "self" | "coordinator";

export interface AnswerInput {
  ranking: Ranking;
  /** Left out, the saved answers stay, but for those that the new ranking invalidates. */
  answers?: readonly Answer[];
  /** The `savedAt` last seen, or null for none. If a different answer was saved since, the save is refused as `stale`. */
  basedOn?: Instant | null;
  /** How long this list or reply took. Send it only after showing the notice that `research` asks for. */
  seconds?: number;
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

export interface ListRule {
  fewest: number;
  most: number;
  ties: boolean;
  /** The fewest different groups that its items must come from. It is never more than their offer allows. */
  groups?: number;
}

export interface GivenChoice {
  item: string;
  label: string;
  choice: number;
  /** It was removed, lost its seats, or is no longer open to them. */
  isGone: boolean;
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
  /** The round's, or else the one that the request accepts. The outcome is worded in it. */
  language: Language;
  round: { title: string; instructions: string; deadline: Deadline | null; seed: string };
  /** Their own name, or their id when there is none. */
  name: string;
  /** What is on offer to them: open to them, not banned, and with room. */
  items: ShownItem[];
  list: ListRule;
  /** The most questions that they are asked. A skipped one counts. */
  questions: number;
  /** In a second round, null until they have answered for it. */
  answer: SavedAnswer | null;
  /** Their list with the numbers that they gave it, where `answer.ranking` does not show that. */
  asGiven?: GivenChoice[];
  /** The ids of any items that came on offer after they answered. */
  added?: string[];
  /** They are without a seat, in a second round. */
  inSecondRound?: true;
  /** They must be told that their answer, and the time that it takes, may be used for research. */
  research?: true;
  /** With "placed" and "no-seat". */
  outcome: (Outcome & { publishedAt: Instant }) | null;
}
