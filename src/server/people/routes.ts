import { Hono } from "hono";
import { z } from "zod";
import type { Person, PersonChange, PersonInput, PersonMerge } from "../../api/rounds.ts";
import { peopleLog } from "../../messages/log/people.ts";
import { needsReview } from "../../round/answers/offer.ts";
import { addPerson, changePerson, mergePeople } from "../../round/people/corrections.ts";
import { knownOf, standingOf } from "../../round/people/details.ts";
import { awaitsAnswer } from "../../round/second-round.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { filledLine, idParameter, line } from "../http/request.ts";
import { personalLink } from "../links.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { findRound, type StoredRound } from "../rounds/store.ts";
import { newId, newToken } from "../secrets.ts";
import type { Services } from "../services.ts";
import { erasePerson } from "./erase.ts";
import { takeOver } from "./follow.ts";
import { revise } from "./revise.ts";
import { findPerson, holdersOfId, type PersonRow, pagesOfPeople, peopleOf, updatePerson } from "./store.ts";

const details = z
  .strictObject({
    name: line.trim(),
    email: line.trim(),
    tags: z.array(filledLine).max(100),
    priority: z.number().min(0, "A priority must be a number from 0 up.").nullable(),
  })
  .partial();
const personInput: z.ZodType<PersonInput> = details.extend({ id: filledLine });
const personChange: z.ZodType<PersonChange> = details
  .extend({ id: filledLine, exempt: z.boolean(), withdrawn: z.boolean() })
  .partial();
const personMerge: z.ZodType<PersonMerge> = z.strictObject({ other: filledLine, confirm: z.boolean().optional() });
const linkFilter = z.object({ only: z.literal("unanswered", 'The only filter is "unanswered".').optional() });

function presentPerson(address: URL, round: StoredRound, person: PersonRow): Person {
  const { key, id, name, email } = person;
  const { tags = [], priority = null } = standingOf(person);
  return {
    key,
    id,
    formerIds: [...(knownOf(person).formerIds ?? [])],
    name,
    email,
    tags: [...tags],
    priority,
    exempt: person.exempt === 1,
    withdrawn: person.withdrawn === 1,
    answeredAt: person.answered_at,
    answeredBy: person.answered_by,
    needsReview: needsReview(round, person),
    link: personalLink(address, person.token),
  };
}

async function add(edit: Edit, key: string, input: PersonInput): Promise<void> {
  await revise(edit, (lists) => addPerson(lists, key, input), { among: await holdersOfId(edit, input.id) });
}

async function change(edit: Edit, person: PersonRow, body: PersonChange): Promise<void> {
  const others = body.id === undefined || body.id === person.id ? [] : await holdersOfId(edit, body.id);
  await revise(edit, (lists) => changePerson(lists, person, body), { among: [person, ...others] });
}

async function merge(edit: Edit, kept: PersonRow, body: PersonMerge): Promise<void> {
  const other = await findPerson(edit.sql, edit.round.id, body.other);
  await revise(
    edit,
    async (lists) => {
      const revision = mergePeople(lists, kept, other);
      return { ...revision, consequences: [...revision.consequences, ...(await takeOver(edit, kept, other))] };
    },
    body,
  );
}

async function replaceLink({ sql, log }: Edit, { key }: PersonRow): Promise<void> {
  await updatePerson(sql, key, { token: newToken() });
  await sql.deleteFrom("further_links").where("person_key", "=", key).execute();
  log({ kind: "person", person: key, ...peopleLog("person-link-replaced", {}) });
}

export function peopleRoutes(services: Services) {
  const { address, database, workers } = services;
  type Request = { var: InRound["Variables"] };

  /** The person as `work` leaves them. */
  const editPerson = (c: Request, key: string, work: (edit: Edit) => Promise<void>) =>
    editRound(c, services, async (edit) => {
      await work(edit);
      const { sql, round } = edit;
      return presentPerson(address, await findRound(sql, round.id), await findPerson(sql, round.id, key));
    });
  const editKnown = (c: Request, key: string, work: (edit: Edit, person: PersonRow) => Promise<void>) =>
    editPerson(c, key, async (edit) => work(edit, await findPerson(edit.sql, edit.round.id, key)));

  const routes = new Hono<InRound>()
    .get("/people", described({ summary: "List the people", reply: "Person[]" }), async (c) => {
      const people: Person[] = [];
      for await (const page of pagesOfPeople(database.sql, c.var.round.id)) {
        people.push(...page.map((person) => presentPerson(address, c.var.round, person)));
      }
      return c.json(people);
    })
    .post(
      "/people",
      described({ summary: "Add a person", body: personInput, reply: "Person", status: 201 }),
      async (c) => {
        const [key, body] = [newId(), await c.var.body()];
        return c.json(await editPerson(c, key, (edit) => add(edit, key, body)), 201);
      },
    )
    .patch(
      "/people/:person",
      described({ summary: "Change a person", body: personChange, reply: "Person" }),
      async (c) => {
        const body = await c.var.body();
        return c.json(await editKnown(c, idParameter(c, "person"), (edit, person) => change(edit, person, body)));
      },
    )
    .delete("/people/:person", described({ summary: "Erase a person" }), async (c) => {
      const key = idParameter(c, "person");
      await editRound(c, services, async (edit) => erasePerson(edit, await findPerson(edit.sql, edit.round.id, key)));
      await database.scrub();
      return c.body(null, 204);
    })
    .post(
      "/people/:person/merge",
      described({ summary: "Merge a second entry for a person into theirs", body: personMerge, reply: "Person" }),
      async (c) => {
        const body = await c.var.body();
        return c.json(await editKnown(c, idParameter(c, "person"), (edit, person) => merge(edit, person, body)));
      },
    )
    .post("/people/:person/link", described({ summary: "Replace a person's link", reply: "Person" }), async (c) =>
      c.json(await editKnown(c, idParameter(c, "person"), replaceLink)),
    );

  for (const format of ["csv", "xlsx"] as const) {
    const description = described({ summary: "Download the personal links", query: linkFilter, reply: "file" });
    routes.get(`/links.${format}`, description, async (c) => {
      const { only } = c.var.query();
      const awaits = awaitsAnswer(c.var.round.plan);
      const people = (await peopleOf(database.sql, c.var.round.id))
        .filter(({ id, withdrawn, answered_at }) => !withdrawn && (!only || awaits({ id, answeredAt: answered_at })))
        .map(({ id, name, email, token }) => [id, name, email, personalLink(address, token)]);
      const rows = [["id", "name", "email", "link"], ...people];
      const content = await workers.run("table", { format, name: "Links", rows });
      return download(c, c.var.round.settings.title, `${only ? "reminder-" : ""}links.${format}`, content);
    });
  }
  return routes;
}
