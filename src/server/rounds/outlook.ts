import { Hono } from "hono";
import type { Demand, Forecast } from "../../api/rounds.ts";
import { KeenerError } from "../../base/errors.ts";
import { snapshotOf } from "../../round/draft/snapshot.ts";
import { awaitsAnswer } from "../../round/second-round.ts";
import type { Sql } from "../db/database.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { gatherPeople, type PersonRow } from "../people/store.ts";
import { Recent } from "../recent.ts";
import { fingerprintOf } from "../runs/store.ts";
import type { Services } from "../services.ts";
import type { InRound } from "./edit.ts";
import type { StoredRound } from "./store.ts";

const ROUNDS_REMEMBERED = 50;

async function presentIn(sql: Sql, { id }: StoredRound): Promise<PersonRow[]> {
  return (await gatherPeople(sql, id)).filter(({ withdrawn }) => !withdrawn);
}

/** Pages ask every few seconds. Each state of a round is worked out once, and only after the one before. */
function oncePerState<Value>(
  { database: { sql } }: Services,
  work: (round: StoredRound, people: PersonRow[]) => Promise<Value>,
) {
  const latest = new Recent<{ state: string; value: Promise<Value> }>(ROUNDS_REMEMBERED);
  return async (round: StoredRound): Promise<Value> => {
    const state = `${round.revision} ${await fingerprintOf(sql, round)}`;
    let known = latest.get(round.id);
    if (known && known.state !== state) {
      await known.value.catch(() => {});
      known = latest.get(round.id);
    }
    if (known?.state === state) return known.value;
    const value = presentIn(sql, round).then((people) => work(round, people));
    value.catch((error) => error instanceof KeenerError || latest.delete(round.id));
    return latest.set(round.id, { state, value }).value;
  };
}

/** What the answers so far amount to. */
export function outlookRoutes(services: Services) {
  const { database, workers } = services;
  const demandOf = oncePerState<Demand[]>(services, (round, people) =>
    workers.run("demand", snapshotOf(round, people)),
  );
  const forecastOf = oncePerState<Forecast>(services, (round, people) => {
    const awaits = awaitsAnswer(round.plan);
    const awaited = people.filter(({ id, answered_at }) => awaits({ id, answeredAt: answered_at })).map(({ id }) => id);
    return workers.run("forecast", { snapshot: snapshotOf(round, people), awaited });
  });
  return new Hono<InRound>()
    .get("/demand", described({ summary: "Get each item's demand against its seats", reply: "Demand[]" }), async (c) =>
      c.json(await demandOf(c.var.round)),
    )
    .get(
      "/forecast",
      described({ summary: "Get how many would be unplaced as things stand", reply: "Forecast" }),
      async (c) => c.json(await forecastOf(c.var.round)),
    )
    .get("/problem.json", described({ summary: "Download the round as a problem file", reply: "file" }), async (c) => {
      const { round } = c.var;
      const content = await workers.run("problemFile", snapshotOf(round, await presentIn(database.sql, round)));
      return download(c, round.settings.title, "problem.json", content);
    });
}
