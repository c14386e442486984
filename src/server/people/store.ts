import { setImmediate as nextTurn } from "node:timers/promises";
import { sql as raw } from "kysely";
import type { PersonInput, RoundSummary } from "../../api/rounds.ts";
import { isEmail } from "../../formats/tables/vocabulary.ts";
import { newMember } from "../../round/people/lists.ts";
import type { Sql } from "../db/database.ts";
import { now, type Tables } from "../db/schema.ts";
import { found } from "../http/refusal.ts";
import { newId, newToken } from "../secrets.ts";

export type PersonRow = Tables["people"];

export function newPerson(round: string, position: number, { id, name = "", email = "" }: PersonInput): PersonRow {
  const person = { ...newMember(newId(), id), name, email: email || (isEmail(id) ? id : "") };
  return { ...person, round_id: round, position, token: newToken(), saves: 0 };
}

export function withStatement(person: PersonRow, statement: string, by: PersonRow["answered_by"]): PersonRow {
  if (statement === person.statement) return person;
  return { ...person, statement, saves: person.saves + 1, answered_at: now(), answered_by: by };
}

export function peopleOf(sql: Sql, round: string): Promise<PersonRow[]> {
  return sql.selectFrom("people").selectAll().where("round_id", "=", round).orderBy("position").execute();
}

const PAGE = 1000;

/** In order, and with other requests served in between. Not for a transaction, which must wait for nothing else. */
export async function* pagesOfPeople(sql: Sql, round: string): AsyncIterable<PersonRow[]> {
  const query = sql.selectFrom("people").selectAll().where("round_id", "=", round).orderBy("position").limit(PAGE);
  let page = await query.execute();
  while (page.length === PAGE) {
    yield page;
    await nextTurn();
    page = await query.where("position", ">", page[PAGE - 1].position).execute();
  }
  yield page;
}

/** As `peopleOf`, but with other requests served in between. */
export async function gatherPeople(sql: Sql, round: string): Promise<PersonRow[]> {
  const people: PersonRow[] = [];
  for await (const page of pagesOfPeople(sql, round)) people.push(...page);
  return people;
}

export function holdersOfId({ sql, round }: { sql: Sql; round: { id: string } }, id: string): Promise<PersonRow[]> {
  return sql.selectFrom("people").selectAll().where("round_id", "=", round.id).where("id", "=", id).execute();
}

export async function findPerson(sql: Sql, round: string, key: string): Promise<PersonRow> {
  const query = sql.selectFrom("people").selectAll().where("round_id", "=", round).where("key", "=", key);
  return found(await query.executeTakeFirst(), "person");
}

export async function updatePerson(sql: Sql, key: string, change: Partial<PersonRow>): Promise<void> {
  await sql.updateTable("people").set(change).where("key", "=", key).execute();
}

/** Stores these people's answers in one statement. The caller holds the round's lock. */
export async function writeAnswers(sql: Sql, people: readonly PersonRow[]): Promise<void> {
  if (people.length === 0) return;
  const rows = people.map(
    ({ key, statement, answered_at, answered_by }) => raw`(${key}, ${statement}, ${answered_at}, ${answered_by})`,
  );
  // Both databases name the columns of a list of values in this way.
  await raw`update people set statement = column2, answered_at = column3, answered_by = column4, saves = saves + 1
    from (values ${raw.join(rows)}) as given where key = column1`.execute(sql);
}

export async function countPeople(sql: Sql, round: string): Promise<Omit<RoundSummary["counts"], "items">> {
  const countWhere = (condition: string) => raw<number>`cast(count(*) filter (where ${raw.raw(condition)}) as integer)`;
  const { people, answered, withdrawn } = await sql
    .selectFrom("people")
    .select([
      countWhere("withdrawn = 0").as("people"),
      countWhere("withdrawn = 0 and answered_at is not null").as("answered"),
      countWhere("withdrawn = 1").as("withdrawn"),
    ])
    .where("round_id", "=", round)
    .executeTakeFirstOrThrow();
  return { people, answered, withdrawn };
}
