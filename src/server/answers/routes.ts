import { type Context, Hono } from "hono";
import { compress } from "hono/compress";
import type { Sql } from "../db/database.ts";
import { bearerToken, idParameter, readBody } from "../http/request.ts";
import { findPerson, writeAnswers } from "../people/store.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import type { StoredRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { holdersOf, holding, inTime, type Respondent, takingPart } from "./respondent.ts";
import { answerInput, checkAnswer, withAnswer } from "./save.ts";
import { createSaver } from "./saver.ts";
import { viewOf } from "./view.ts";

/** Bytes. Hundreds of descriptions are slow to reach a phone. */
const WORTH_COMPRESSING = 32_000;

async function bearerOf(c: Context, sql: Sql): Promise<Respondent> {
  const token = bearerToken(c);
  return holding((await holdersOf(sql, [token])).get(token));
}

export function participantRoutes(services: Services) {
  const { database, interviewer } = services;
  const save = createSaver(database);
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
      return c.json(await save(respondent, checked));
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
        const current = takingPart(await named(c, sql, round));
        const saved = withAnswer(current, checked, "coordinator");
        if (saved.person !== current.person) await writeAnswers(sql, [saved.person]);
        return saved.receipt;
      });
      return c.json(receipt);
    });
}
