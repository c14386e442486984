import type { ParticipantView } from "../../api/participant.ts";
import type { Language } from "../../messages/languages.ts";
import type { Viewer } from "../../round/answers/types.ts";
import { viewOf } from "../../round/answers/view.ts";
import { now } from "../db/schema.ts";
import { findSeat } from "../runs/store.ts";
import type { Services } from "../services.ts";
import type { Respondent } from "./respondent.ts";

export async function loadView(
  { database, interviewer }: Services,
  { round, person }: Respondent,
  viewer: Viewer,
  language: Language,
): Promise<ParticipantView> {
  const { id, publication } = round;
  const record = publication && (await findSeat(database.sql, id, publication.run, person.key, language));
  // A published run that neither heard nor seated them has nothing to tell them.
  const outcome = record && (record.seat.answered || record.seat.item !== null) ? record.outcome : undefined;
  return viewOf(round, person, { viewer, now: now(), language, outcome, ask: interviewer });
}
