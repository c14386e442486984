import type { PersonInput } from "../api/rounds.ts";
import { createRandom } from "../base/random.ts";
import { answerTruthfully } from "../intensity/questions/respondent.ts";
import type { ItemDocument } from "../problem/document.ts";
import { toDeadline } from "../round/deadline.ts";
import { DEFAULT_SETTINGS } from "../round/settings.ts";
import { EMPTY_PLAN } from "../round/state.ts";
import type { Database, Sql } from "./db/database.ts";
import { DAY, fromNow } from "./db/schema.ts";
import { newPerson, peopleOf, withStatement } from "./people/store.ts";
import { insertRound, updateRound } from "./rounds/store.ts";

/** The most sought after first. */
const SEMINARS: ItemDocument[] = [
  ["GAMES", "Games and Strategy", 6, "Why rational people queue, bluff and start price wars. Mondays at 10."],
  ["MIND", "Minds and Machines", 6, "What it would take for a computer to understand anything. Tuesdays at 14."],
  ["CLIMATE", "The Economics of Climate", 7, "Carbon prices, discount rates and who pays. Wednesdays at 9."],
  ["CITIES", "How Cities Grow", 6, "Housing, transport and rent, with two walks through town. Thursdays at 11."],
  ["MONEY", "A History of Money", 6, "From clay tablets to central banks, with a visit to a mint. Mondays at 15."],
  ["VOTES", "Voting and Fairness", 7, "Every way of counting votes goes wrong somewhere. Fridays at 10."],
  ["FOOD", "Feeding the World", 6, "Harvests, trade and famine since 1800. Tuesdays at 9."],
  ["MAPS", "Lying with Maps", 6, "Read charts critically and draw honest ones. Thursdays at 16."],
].map(([id, label, capacity, description]) => ({ id, label, capacity, description }) as ItemDocument);

const FIRST_NAMES = ["Hugo", "Ada", "Ben", "Cleo", "Elif", "Dev", "Finn", "Gita"];
const LAST_NAMES = ["Novak", "Okafor", "Marin", "Lindqvist", "Rao", "Tanaka", "Kaya"];
const STUDENTS = 48;
const YET_TO_ANSWER = 5;

function student(number: number): PersonInput {
  const id = `s${String(number).padStart(2, "0")}`;
  const name = `${FIRST_NAMES[number % FIRST_NAMES.length]} ${LAST_NAMES[number % LAST_NAMES.length]}`;
  return { id, name, email: `${id}@example.org` };
}

function inventAnswer(number: number): string {
  const random = createRandom("demo", number);
  const rated = SEMINARS.map(({ id }, place) => [id, 6 * random.next() ** 2 - place / 3] as const);
  const favourites = rated.sort(([, a], [, b]) => b - a).slice(0, DEFAULT_SETTINGS.listLength);
  return JSON.stringify(answerTruthfully({ ratings: Object.fromEntries(favourites) }, DEFAULT_SETTINGS.questions));
}

async function createDemo(sql: Sql): Promise<string> {
  const settings = {
    ...DEFAULT_SETTINGS,
    title: "Demo: first-year seminars",
    instructions:
      "Choose the seminars that you would most like to take next term. Everything in this round is invented.",
    deadline: toDeadline({ local: `${fromNow(14 * DAY).slice(0, 10)}T17:00`, timeZone: "Europe/London" }),
  };
  const round = await insertRound(sql, settings, { ...EMPTY_PLAN, items: SEMINARS });
  const people = Array.from({ length: STUDENTS }, (_, index) => {
    const person = newPerson(round, index + 1, student(index + 1));
    return index < STUDENTS - YET_TO_ANSWER ? withStatement(person, inventAnswer(index), "self") : person;
  });
  await sql.insertInto("people").values(people).execute();
  await updateRound(sql, round, { phase: "open" });
  await sql.deleteFrom("site").where("name", "=", "demo").execute();
  await sql.insertInto("site").values({ name: "demo", value: round }).execute();
  return round;
}

/** Makes the demo round unless it is there. Whoever first joins it owns it. The token is of somebody yet to answer. */
export function addDemo(database: Database): Promise<{ round: string; token?: string }> {
  return database.exclusive("demo", async (sql) => {
    const query = sql
      .selectFrom("site")
      .innerJoin("rounds", "rounds.id", "site.value")
      .select("id")
      .where("name", "=", "demo");
    const round = (await query.executeTakeFirst())?.id ?? (await createDemo(sql));
    const people = await peopleOf(sql, round);
    return { round, token: (people.find(({ statement }) => statement === null) ?? people[0])?.token };
  });
}
