import { sql as raw } from "kysely";
import type { Sql } from "../db/database.ts";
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
  return holders;
}

export function holding(respondent: Respondent | undefined): Respondent {
  if (respondent) return respondent;
  throw new Refusal("bad-link", "This link does not work. It may have been replaced, or not copied whole.");
}

export function takingPart(respondent: Respondent): Respondent {
  if (!respondent.person.withdrawn) return respondent;
  throw new Refusal("withdrawn", "This place in the round has been withdrawn, so nothing was saved.");
}

export function inTime(respondent: Respondent): Respondent {
  const { phase } = takingPart(respondent).round;
  if (phase === "open") return respondent;
  throw new Refusal(
    "closed",
    `The round ${phase === "closed" ? "has closed" : "has not opened yet"}, so this was not saved.`,
  );
}
