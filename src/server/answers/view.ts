import type { ParticipantState, ParticipantView, SavedAnswer } from "../../api/participant.ts";
import { showItem } from "../../round/answers/shown-item.ts";
import { rankingOf, restrict } from "../../round/answers/statement.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { statementOf } from "../people/store.ts";
import { findSeat } from "../runs/store.ts";
import type { Services } from "../services.ts";
import type { Interviewer } from "./interviewer.ts";
import { listIssues, needsReview, type Offer, offerTo } from "./offer.ts";
import type { Respondent } from "./respondent.ts";

async function savedAnswer(
  interviewer: Interviewer,
  { round, person }: Respondent,
  offer: Offer,
  canAnswer: boolean,
): Promise<SavedAnswer | null> {
  const stored = statementOf(person);
  if (!stored || !person.answered_at) return null;
  const statement = restrict(stored, offer.has);
  const [ranking, answers] = [rankingOf(statement), statement.answers ?? []];
  // A reply is saved with its list, so none could be saved for a list that does not fit.
  const goesOn = canAnswer && !statement.ratings && !statement.gaps && listIssues(ranking, offer).length === 0;
  const question = goesOn ? await interviewer(ranking, answers, round.settings.questions) : null;
  return { ranking, answers, savedAt: person.answered_at, question, needsReview: needsReview(person, offer) };
}

/** A published run that neither heard nor seated them has nothing to tell them. */
async function publishedOutcome(sql: Sql, { round, person }: Respondent): Promise<ParticipantView["outcome"]> {
  if (!round.publication || person.withdrawn) return null;
  const record = await findSeat(sql, round.id, round.publication.run, person.key);
  if (!record || (!record.seat.answered && record.seat.item === null)) return null;
  return { ...record.outcome, publishedAt: round.publication.at };
}

function stateOf({ round, person }: Respondent, outcome: ParticipantView["outcome"]): ParticipantState {
  if (person.withdrawn) return "withdrawn";
  if (outcome) return outcome.item ? "placed" : "no-seat";
  if (round.phase !== "closed") return round.phase === "open" ? "open" : "not-open";
  return person.answered_at ? "waiting" : "no-answer";
}

export async function viewOf(
  { database, interviewer }: Services,
  respondent: Respondent,
  viewer: "self" | "coordinator",
): Promise<ParticipantView> {
  const { round, person } = respondent;
  const { title, instructions, deadline, questions } = round.settings;
  const offer = offerTo(round, person);
  const outcome = await publishedOutcome(database.sql, respondent);
  const state = stateOf(respondent, outcome);
  const canAnswer = !person.withdrawn && (viewer === "coordinator" || round.phase === "open");
  // Until the round opens, its items are the coordinator's draft.
  const items = state === "not-open" && viewer === "self" ? [] : round.plan.items.filter(({ id }) => offer.has(id));
  return {
    state,
    canAnswer,
    now: now(),
    round: { title, instructions, deadline, seed: round.seed },
    name: person.name || person.id,
    items: items.map(showItem),
    list: offer.list,
    questions,
    answer: await savedAnswer(interviewer, respondent, offer, canAnswer),
    outcome,
  };
}
