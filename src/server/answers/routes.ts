import { type Context, Hono } from "hono";
import { compress } from "hono/compress";
import type { AnswerInput } from "../../api/participant.ts";
import { writeCsv } from "../../formats/write/table.ts";
import { languageAmong } from "../../messages/languages.ts";
import { answerLog } from "../../messages/log/answers.ts";
import { researchRows } from "../../round/answers/research.ts";
import { checkAnswer, normalised } from "../../round/answers/save.ts";
import { admitApplicant } from "../class-link/applicants.ts";
import type { Sql } from "../db/database.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { bearerToken, idParameter } from "../http/request.ts";
import { findPerson, writeAnswers } from "../people/store.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import type { StoredRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { createFinder } from "./finder.ts";
import { answerInput } from "./input.ts";
import { answered, holding, mayAnswer, type Respondent, requireFresh } from "./respondent.ts";
import { createSaver } from "./saver.ts";
import { timedAnswers } from "./timings.ts";
import { loadView } from "./view.ts";

/** Bytes. Hundreds of descriptions are slow to reach a phone. */
const WORTH_COMPRESSING = 32_000;

function check({ interviewer }: Services, respondent: Respondent, given: AnswerInput) {
  const input = normalised(respondent.round, given);
  requireFresh(respondent, input);
  return checkAnswer(interviewer, respondent.round, respondent.person, input);
}

export function participantRoutes(services: Services) {
  const { database } = services;
  const [find, save] = [createFinder(database.sql), createSaver(database)];
  return new Hono()
    .get(
      "/participant",
      described({ summary: "What a personal link shows", access: "link", reply: "ParticipantView" }),
      compress({ threshold: WORTH_COMPRESSING }),
      async (c) => {
        const token = bearerToken(c);
        const respondent = holding(
          (await find(token)) ?? (await admitApplicant(database, token).then(() => find(token))),
        );
        const accepted = c.req.header("accept-language")?.split(",") ?? [];
        const language = respondent.round.settings.language ?? languageAmong(accepted);
        const view = JSON.stringify(await loadView(services, respondent, "self", language));
        return c.body(view, 200, {
          "Content-Type": "application/json",
          "Content-Length": String(Buffer.byteLength(view)),
        });
      },
    )
    .put(
      "/participant/answer",
      described({ summary: "Save one's own answer", access: "link", body: answerInput, reply: "SaveReceipt" }),
      async (c) => {
        const respondent = mayAnswer(holding(await find(bearerToken(c))), "self");
        return c.json(await save(respondent, await check(services, respondent, await c.var.body())));
      },
    );
}

export function proxyAnswerRoutes(services: Services) {
  const { database } = services;
  const named = async (c: Context, sql: Sql, round: StoredRound): Promise<Respondent> => ({
    round,
    person: await findPerson(sql, round.id, idParameter(c, "person")),
  });
  return new Hono<InRound>()
    .get("/people/:person/view", described({ summary: "What a person sees", reply: "ParticipantView" }), async (c) =>
      c.json(await loadView(services, await named(c, database.sql, c.var.round), "coordinator", "en")),
    )
    .put(
      "/people/:person/answer",
      described({ summary: "Answer for a person", body: answerInput, reply: "SaveReceipt" }),
      async (c) => {
        const respondent = mayAnswer(await named(c, database.sql, c.var.round), "coordinator");
        const input = await c.var.body();
        const checked = await check(services, respondent, input);
        const receipt = await editRound(c, services, async ({ sql, round, log }) => {
          const current = await named(c, sql, round);
          const saved = answered(current, checked, "coordinator");
          const entry = answerLog("answered-for", { questions: input.answers?.length ?? 0 });
          log({ kind: "answer", ...entry, person: current.person.key });
          if (saved.person !== current.person) await writeAnswers(sql, [saved.person]);
          return saved.receipt;
        });
        return c.json(receipt);
      },
    )
    .get(
      "/research.csv",
      described({ summary: "The answers of those who were told of research, without names", reply: "file" }),
      async (c) => {
        const { id, plan, settings } = c.var.round;
        const rows = researchRows(plan, await timedAnswers(database.sql, id));
        return download(c, settings.title, "research.csv", writeCsv(rows));
      },
    );
}
