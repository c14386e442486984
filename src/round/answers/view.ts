import type { Language } from "../../messages/languages.ts";
import type { Instant, RoundState } from "../state.ts";
import { addedSince, listAsGiven } from "./news.ts";
import { keepsSeat, listIssues, mustAnswerAgain, needsReview, type Offer, offerTo } from "./offer.ts";
import type { Outcome } from "./outcome.ts";
import { type Interviewer, saidBy, whyShut } from "./save.ts";
import { rankingOf, restrict } from "./statement.ts";
import type { Answerer, ParticipantState, ParticipantView, Viewer } from "./types.ts";

export interface Viewing {
  viewer: Viewer;
  now: Instant;
  language: Language;
  /** What the published run says of them, if it heard or seated them. */
  outcome?: Outcome;
  ask: Interviewer;
}

async function answerOf(
  round: RoundState,
  person: Answerer,
  offer: Offer,
  ask: Interviewer | undefined,
): Promise<Pick<ParticipantView, "answer" | "asGiven" | "added">> {
  if (person.statement === null || !person.answered_at) return { answer: null };
  const said = saidBy(person);
  const statement = restrict(said, (item) => offer.items.has(item));
  const [ranking, answers] = [rankingOf(statement), statement.answers ?? []];
  // A reply is saved with its list, so none could be saved for a list that does not fit.
  const goesOn = ask && !statement.ratings && !statement.gaps && listIssues(ranking, offer).length === 0;
  const question = goesOn ? await ask(ranking, answers, round.settings.questions) : null;
  const added = addedSince(round.plan, offer, person.answered_at, said);
  return {
    answer: { ranking, answers, savedAt: person.answered_at, question, needsReview: needsReview(round, person) },
    asGiven: listAsGiven(round.plan, offer, said),
    added: added.length > 0 ? added : undefined,
  };
}

function stateOf({ phase }: RoundState, person: Answerer, outcome: Outcome | null): ParticipantState {
  if (person.withdrawn) return "withdrawn";
  if (outcome) return outcome.item ? "placed" : "no-seat";
  if (phase !== "closed") return phase === "open" ? "open" : "not-open";
  return person.answered_at ? "waiting" : "no-answer";
}

/** All that a personal link shows. */
export async function viewOf(round: RoundState, person: Answerer, viewing: Viewing): Promise<ParticipantView> {
  const { viewer, now, language, ask } = viewing;
  const { plan, publication, settings } = round;
  const { title, instructions, deadline, questions } = settings;
  const canAnswer = !whyShut(round, person, viewer);
  const hasNotAnswered = mustAnswerAgain(plan, person);
  const inSecondRound =
    plan.secondRound !== undefined && !keepsSeat(plan, person) && (hasNotAnswered ? canAnswer : !person.withdrawn);
  const outcome =
    viewing.outcome && publication && !person.withdrawn && !inSecondRound
      ? { ...viewing.outcome, publishedAt: publication.at }
      : null;
  const state = stateOf(round, person, outcome);
  const offer = offerTo(round, person);
  return {
    state,
    canAnswer,
    now,
    language,
    round: { title, instructions, deadline, seed: round.seed },
    name: person.name || person.id,
    // Until the round opens, its items are the coordinator's draft.
    items: state === "not-open" && viewer === "self" ? [] : [...offer.items.values()],
    list: offer.list,
    questions,
    ...(inSecondRound && hasNotAnswered
      ? { answer: null }
      : await answerOf(round, person, offer, canAnswer ? ask : undefined)),
    ...(inSecondRound && { inSecondRound }),
    ...(settings.research && viewer === "self" && { research: true }),
    outcome,
  };
}
