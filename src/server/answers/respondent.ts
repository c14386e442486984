import { sql as raw } from "kysely";
import { answerIssue } from "../../messages/issues/answers.ts";
import { type CheckedAnswer, isStale, whyShut, withAnswer } from "../../round/answers/save.ts";
import type { AnswerInput, Viewer } from "../../round/answers/types.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { Refusal } from "../http/refusal.ts";
import type { PersonRow } from "../people/store.ts";
import { ROUND_COLUMNS, type RoundRow, type StoredRound, toRound } from "../rounds/store.ts";

export interface Respondent {
  round: StoredRound;
  person: PersonRow;
}

/** Written out, since every save runs it and building it would cost more than running it. */
const PEOPLE_IN_ROUNDS = raw.raw(
  `select people.*, ${ROUND_COLUMNS.join(", ")} from people join rounds on rounds.id = people.round_id`,
);

/** Those who hold these personal links, by token. */
export async function holdersOf(sql: Sql, tokens: readonly string[]): Promise<Map<string, Respondent>> {
  const query = raw<PersonRow & RoundRow>`${PEOPLE_IN_ROUNDS} where token in (${raw.join(tokens)})`;
  const holders = new Map<string, Respondent>();
  for (const row of (await query.execute(sql)).rows) {
    holders.set(row.token, { person: row, round: await toRound(sql, row.round_id, row) });
  }
  const unknown = tokens.filter((token) => !holders.has(token));
  if (unknown.length === 0) return holders;
  // A link that came to somebody by a merge stands for their own.
  const further = await sql
    .selectFrom("further_links")
    .innerJoin("people", "people.key", "further_links.person_key")
    .select(["further_links.token", "people.token as own"])
    .where("further_links.token", "in", unknown)
    .execute();
  for (const { token, own } of further) {
    const holder = holders.get(own) ?? (await holdersOf(sql, [own])).get(own);
    if (holder) holders.set(token, holder);
  }
  return holders;
}

export function holding(respondent: Respondent | undefined): Respondent {
  if (respondent) return respondent;
  throw new Refusal("bad-link", answerIssue("personal-link-unknown", {}));
}

export function mayAnswer(respondent: Respondent, viewer: Viewer): Respondent {
  const reason = whyShut(respondent.round, respondent.person, viewer);
  if (reason) throw new Refusal(respondent.person.withdrawn ? "withdrawn" : "closed", reason);
  return respondent;
}

export function requireFresh({ round, person }: Respondent, input: AnswerInput): void {
  if (isStale(round, person, input)) throw new Refusal("stale", answerIssue("answer-changed-since", {}));
}

/** The person as they are to be stored. The caller holds the round's lock, and has read the respondent under it. */
export function answered(respondent: Respondent, checked: CheckedAnswer, by: Viewer) {
  requireFresh(mayAnswer(respondent, by), checked);
  return withAnswer(respondent.round, respondent.person, checked, { by, now: now() });
}
