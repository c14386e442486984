import { type Context, Hono } from "hono";
import { compress } from "hono/compress";
import { sql as raw } from "kysely";
import type { Sql } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { bearerToken, idParameter, readBody } from "../http/request.ts";
import { findPerson, type PersonRow } from "../people/store.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import { ROUND_COLUMNS, type RoundRow, type StoredRound, toRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { answerInput, checkAnswer, type Respondent, storeAnswer } from "./save.ts";
import { viewOf } from "./view.ts";

/** Bytes. Hundreds of descriptions are slow to reach a phone. */
const WORTH_COMPRESSING = 32_000;

/** Written out, since every save runs it twice and building it would cost more than running it. */
const PERSON_IN_ROUND = raw.raw(
  `select people.*, ${ROUND_COLUMNS.join(", ")} from people join rounds on rounds.id = people.round_id`,
);

async function bearerOf(c: Context, sql: Sql): Promise<Respondent> {
  const [row] = (await raw<PersonRow & RoundRow>`${PERSON_IN_ROUND} where token = ${bearerToken(c)}`.execute(sql)).rows;
  if (!row) throw new Refusal("bad-link", "This link does not work. It may have been replaced, or not copied whole.");
  return { person: row, round: await toRound(sql, row.round_id, row) };
}

function takingPart(respondent: Respondent): Respondent {
  if (respondent.person.withdrawn)
    throw new Refusal("withdrawn", "This place in the round has been withdrawn, so nothing was saved.");
  return respondent;
}

function inTime(respondent: Respondent): Respondent {
  const { phase } = takingPart(respondent).round;
  if (phase === "open") return respondent;
  throw new Refusal(
    "closed",
    `The round ${phase === "closed" ? "has closed" : "has not opened yet"}, so this was not saved.`,
  );
}

export function participantRoutes(services: Services) {
  const { database, interviewer } = services;
  return new Hono()
    .get("/participant", compress({ threshold: WORTH_COMPRESSING }), async (c) => {
      const view = JSON.stringify(await viewOf(services, await bearerOf(c, database.sql), "self"));
      return c.body(view, 200, {
        "Content-Type": "application/json",
        "Content-Length": String(Buffer.byteLength(view)),
      });
    })
    .put("/participant/answer", async (c) => {
      const respondent = inTime(await bearerOf(c, database.sql));
      const checked = await checkAnswer(interviewer, respondent, await readBody(c, answerInput));
      // Read again under the lock: the round may have closed meanwhile, here or on another server.
      const receipt = await database.shared(respondent.round.id, async (sql) =>
        storeAnswer(sql, inTime(await bearerOf(c, sql)), checked, "self"),
      );
      return c.json(receipt);
    });
}

export function proxyAnswerRoutes(services: Services) {
  const { database, interviewer } = services;
  const named = async (c: Context, sql: Sql, round: StoredRound): Promise<Respondent> => ({
    round,
    person: await findPerson(sql, round.id, idParameter(c, "person")),
  });
  return new Hono<InRound>()
    .get("/people/:person/view", async (c) =>
      c.json(await viewOf(services, await named(c, database.sql, c.var.round), "coordinator")),
    )
    .put("/people/:person/answer", async (c) => {
      const respondent = takingPart(await named(c, database.sql, c.var.round));
      const input = await readBody(c, answerInput);
      const checked = await checkAnswer(interviewer, respondent, input);
      const question = input.answers?.length ? ` up to question ${input.answers.length}` : "";
      const receipt = await editRound(c, services, async ({ sql, round, log }) => {
        log({ kind: "answer", message: `Answered${question} for this person.`, person: respondent.person.key });
        return storeAnswer(sql, takingPart(await named(c, sql, round)), checked, "coordinator");
      });
      return c.json(receipt);
    });
}
