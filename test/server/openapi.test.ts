import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { z } from "zod";
import { apiRoutes } from "../../src/server/app.ts";
import { answer, oneRound, publish, sqliteStorage } from "./support.ts";

const { paths, components } = JSON.parse(readFileSync(new URL("../../dist/openapi.json", import.meta.url), "utf8"));
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ method: method.toUpperCase(), path, ...operation })),
);

function validatorOf({ content }) {
  const whole = JSON.stringify({ ...content["application/json"].schema, $defs: components.schemas });
  return z.fromJSONSchema(JSON.parse(whole.replaceAll("#/components/schemas/", "#/$defs/")));
}

it("describes every route, each under a name of its own", () => {
  const served = apiRoutes({ database: {} })
    .routes.filter(({ method }) => method !== "ALL")
    .map(({ method, path }) => `${method} ${path.replace(/:(\w+)/g, "{$1}")}`);
  expect(new Set(operations.map(({ method, path }) => `${method} ${path}`))).toEqual(new Set(served));
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

it("takes the requests that the server takes, and no others", () => {
  const mailing = validatorOf(paths["/rounds/{round}/mailings"].post.requestBody);
  const bodies = [{ kind: "invitation", confirm: true }, { kind: "postcard" }, { kind: "result", cc: "eve" }, {}];
  expect(bodies.map((body) => mailing.safeParse(body).success)).toEqual([true, false, false, false]);
});

it("fits what the server replies, refusals included", async () => {
  const { owner, id, path, person } = await oneRound(await sqliteStorage(), {}, { demo: true });
  for (const one of Object.values(person)) await answer(one, ["a", "b", "c"], ["first"]);
  await publish(owner, path);
  await owner.post(`${path}/mailings`, { kind: "result", confirm: true });
  const parameters = { round: id, person: person.ann.key, run: 1 };
  const statuses = [];
  for (const { method, path: template, responses, security } of operations) {
    if (method !== "GET" || responses[200].content["*/*"]) continue;
    const client = security[0]?.link ? person.ann.client : owner;
    const { status, json } = await client.call(
      "GET",
      template.replace(/{(\w+)}/g, (_, name) => parameters[name] ?? "0"),
    );
    const validator = validatorOf(responses[status] ?? responses.default);
    expect([validator.safeParse(json).error?.issues, validator.safeParse({ wrong: 1 }).success], template).toEqual([
      undefined,
      false,
    ]);
    statuses.push(status);
  }
  expect(statuses.filter((status) => status === 200).length).toBeGreaterThan(14);
  expect(statuses).toContain(404);
});
