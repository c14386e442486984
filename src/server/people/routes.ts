import { type Context, Hono } from "hono";
import { z } from "zod";
import type { Person, PersonChange, PersonInput } from "../../api/rounds.ts";
import { quote } from "../../messages/words.ts";
import { needsReview } from "../../round/answers/offer.ts";
import { flag } from "../db/schema.ts";
import { download } from "../http/download.ts";
import { invalid } from "../http/refusal.ts";
import { filledLine, idParameter, line, readBody } from "../http/request.ts";
import { personalLink } from "../links.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { type StoredRound, updateRound } from "../rounds/store.ts";
import { newToken } from "../secrets.ts";
import type { Services } from "../services.ts";
import { erasePerson } from "./erase.ts";
import { findPerson, newPerson, nextPosition, type PersonRow, peopleOf, updatePerson } from "./store.ts";

const details = { name: line.trim().optional(), email: line.trim().optional() };
const personInput: z.ZodType<PersonInput> = z.strictObject({ id: filledLine, ...details });
const personChange: z.ZodType<PersonChange> = z.strictObject({
  ...details,
  exempt: z.boolean().optional(),
  withdrawn: z.boolean().optional(),
});
const linkFilter = z.literal("unanswered").optional();

function presentPerson(address: URL, round: StoredRound, person: PersonRow): Person {
  const { key, id, name, email } = person;
  return {
    key,
    id,
    name,
    email,
    exempt: person.exempt === 1,
    withdrawn: person.withdrawn === 1,
    answeredAt: person.answered_at,
    answeredBy: person.answered_by,
    needsReview: needsReview(round, person),
    link: personalLink(address, person.token),
  };
}

async function add({ sql, round, log }: Edit, input: PersonInput): Promise<PersonRow> {
  const people = await peopleOf(sql, round.id);
  if (people.some(({ id }) => id === input.id)) {
    throw invalid([{ path: "id", person: input.id, message: `${quote(input.id)} is in this round already.` }]);
  }
  const person = newPerson(round.id, nextPosition(people), input);
  await sql.insertInto("people").values(person).execute();
  await updateRound(sql, round.id, { outdates: true });
  log({ kind: "person", message: "Added this person.", person: person.key });
  return person;
}

async function change({ sql, round, log }: Edit, before: PersonRow, body: PersonChange): Promise<PersonRow> {
  const { name = before.name, email = before.email } = body;
  const exempt = flag(body.exempt ?? before.exempt === 1);
  const withdrawn = flag(body.withdrawn ?? before.withdrawn === 1);
  const messages = [
    (name !== before.name || email !== before.email) && "Changed this person's name or address.",
    exempt !== before.exempt &&
      (exempt ? "Exempted this person from the list's rules." : "Ended this person's exemption."),
    withdrawn !== before.withdrawn && (withdrawn ? "Withdrew this person." : "Brought this person back."),
  ].filter((message) => message !== false);
  for (const message of messages) log({ kind: "person", message, person: before.key });
  await updatePerson(sql, before.key, { name, email, exempt, withdrawn });
  await updateRound(sql, round.id, { outdates: withdrawn !== before.withdrawn || name !== before.name });
  return { ...before, name, email, exempt, withdrawn };
}

async function replaceLink({ sql, log }: Edit, person: PersonRow): Promise<PersonRow> {
  const token = newToken();
  await updatePerson(sql, person.key, { token });
  log({ kind: "person", message: "Replaced this person's link.", person: person.key });
  return { ...person, token };
}

export function peopleRoutes(services: Services) {
  const { database, workers } = services;
  const present = (c: Context<InRound>, person: PersonRow) => presentPerson(services.address, c.var.round, person);
  const editPerson = <Value>(c: Context<InRound>, work: (edit: Edit, person: PersonRow) => Promise<Value>) =>
    editRound(c, services, async (edit) =>
      work(edit, await findPerson(edit.sql, edit.round.id, idParameter(c, "person"))),
    );

  const links = (format: "csv" | "xlsx") => async (c: Context<InRound>) => {
    const { data: only, error } = linkFilter.safeParse(c.req.query("only"));
    if (error) throw invalid([{ path: "only", message: 'The only filter is "unanswered".' }]);
    const people = (await peopleOf(database.sql, c.var.round.id))
      .filter(({ withdrawn, answered_at }) => !withdrawn && !(only && answered_at))
      .map(({ id, name, email, token }) => [id, name, email, personalLink(services.address, token)]);
    const rows = [["id", "name", "email", "link"], ...people];
    const content = await workers.run("table", { format, name: "Links", rows });
    return download(c, c.var.round.settings.title, `${only ? "reminder-" : ""}links.${format}`, content);
  };

  return new Hono<InRound>()
    .get("/people", async (c) =>
      c.json((await peopleOf(database.sql, c.var.round.id)).map((person) => present(c, person))),
    )
    .post("/people", async (c) => {
      const body = await readBody(c, personInput);
      return c.json(present(c, await editRound(c, services, (edit) => add(edit, body))), 201);
    })
    .patch("/people/:person", async (c) => {
      const body = await readBody(c, personChange);
      return c.json(present(c, await editPerson(c, (edit, person) => change(edit, person, body))));
    })
    .delete("/people/:person", async (c) => {
      await editPerson(c, erasePerson);
      await database.scrub();
      return c.body(null, 204);
    })
    .post("/people/:person/link", async (c) => c.json(present(c, await editPerson(c, replaceLink))))
    .get("/links.csv", links("csv"))
    .get("/links.xlsx", links("xlsx"));
}
