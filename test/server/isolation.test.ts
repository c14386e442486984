import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { createApp } from "../../src/server/app.ts";
import {
  answer,
  Client,
  describeOnBoth,
  dump,
  eventually,
  holderOf,
  openRound,
  PASSWORD,
  publish,
  serve,
  TABLES,
  tokenOf,
} from "./support.ts";

const UPLOAD = { kind: "roster", source: { text: "id\nnewcomer\n" } };
const MAILING = { kind: "result", confirm: true };
const RANKING = { ranking: ["c", "b", "a"] };

/** Every route, with who may use it and a body that it would accept from them. */
const ROUTES = {
  "GET /session": ["anyone"],
  "POST /session": ["password", { email: "secret@example.org", password: "" }],
  "DELETE /session": ["account"],
  "PUT /account/password": ["account", { current: "", password: PASSWORD }],
  "GET /ticket": ["ticket"],
  "POST /ticket/redeem": ["ticket", { name: "Eve", email: "other@example.org", password: PASSWORD }],
  "POST /ticket/accept": ["ticket"],
  "GET /invitations": ["account"],
  "POST /invitations": ["round", ({ id }) => ({ round: id })],
  "DELETE /invitations/:invitation": ["round"],
  "GET /rules": ["account"],
  "GET /rounds": ["account"],
  "POST /rounds": ["account", { title: "New" }],
  "GET /rounds/:round": ["round"],
  "PATCH /rounds/:round": ["round", { title: "Taken" }],
  "DELETE /rounds/:round": ["round"],
  "POST /rounds/:round/open": ["round"],
  "POST /rounds/:round/close": ["round"],
  "DELETE /rounds/:round/coordinators/:account": ["round"],
  "POST /rounds/:round/imports/preview": ["round", UPLOAD],
  "POST /rounds/:round/imports": ["round", UPLOAD],
  "POST /rounds/:round/second-round": ["round"],
  "DELETE /rounds/:round/second-round": ["round"],
  "POST /rounds/:round/copy": ["round"],
  "GET /rounds/:round/forecast": ["round"],
  "POST /rounds/:round/imports/undo": ["round", { confirm: true }],
  "POST /rounds/:round/items/id": ["round", { item: "a", id: "z" }],
  "POST /rounds/:round/items/merge": ["round", { item: "a", other: "b" }],
  "POST /rounds/:round/people/:person/merge": ["round", { other: "0".repeat(20), confirm: true }],
  "GET /rounds/:round/demand": ["round"],
  "GET /rounds/:round/log": ["round"],
  "GET /rounds/:round/problem.json": ["round"],
  "GET /rounds/:round/research.csv": ["round"],
  "GET /rounds/:round/people": ["round"],
  "POST /rounds/:round/people": ["round", { id: "newcomer" }],
  "PATCH /rounds/:round/people/:person": ["round", { withdrawn: true }],
  "DELETE /rounds/:round/people/:person": ["round"],
  "POST /rounds/:round/people/:person/link": ["round"],
  "GET /rounds/:round/people/:person/view": ["round"],
  "PUT /rounds/:round/people/:person/answer": ["round", RANKING],
  "GET /rounds/:round/links.csv": ["round"],
  "GET /rounds/:round/links.xlsx": ["round"],
  "GET /rounds/:round/runs": ["round"],
  "POST /rounds/:round/runs": ["round"],
  "GET /rounds/:round/runs/:run": ["round"],
  "POST /rounds/:round/runs/:run/cancel": ["round"],
  "POST /rounds/:round/runs/:run/publish": ["round", { confirm: true }],
  "GET /rounds/:round/runs/:run/outcomes/:person": ["round"],
  "GET /rounds/:round/runs/:run/files/:file": ["round"],
  "GET /rounds/:round/mail": ["round"],
  "POST /rounds/:round/mailings": ["round", MAILING],
  "POST /rounds/:round/mailings/preview": ["round", { kind: "result" }],
  "POST /rounds/:round/mailings/test": ["round", { kind: "result" }],
  "POST /rounds/:round/mailings/merge.csv": ["round", { kind: "result" }],
  "POST /rounds/:round/mailings/merge.xlsx": ["round", { kind: "result" }],
  "DELETE /rounds/:round/mailings/:mailing": ["round"],
  "GET /rounds/:round/messages": ["round"],
  "GET /rounds/:round/messages/:message": ["round"],
  "PUT /rounds/:round/class-link": ["round"],
  "DELETE /rounds/:round/class-link": ["round"],
  "GET /rounds/:round/class-link.svg": ["round"],
  "GET /class-links/:code": ["class"],
  "POST /class-links/:code": ["class", { email: "secret1@example.org" }],
  "POST /password-reset": ["mailbox", { email: "secret@example.org" }],
  "GET /rounds/:round/supervisors": ["round"],
  "GET /rounds/:round/supervisors/links.csv": ["round"],
  "POST /rounds/:round/supervisors/link": ["round", { group: "Ng" }],
  "POST /rounds/:round/supervisors/decisions": ["round", {}],
  "GET /supervisor": ["supervisor"],
  "POST /supervisor/proposals": ["supervisor", { label: "Kites", description: "", capacity: 1, openTo: [] }],
  "DELETE /supervisor/proposals/:proposal": ["supervisor"],
  "PUT /supervisor/decline": ["supervisor", { person: "", item: "a", declined: true }],
  "GET /participant": ["link"],
  "PUT /participant/answer": ["link", RANKING],
};
const PAGES = ["GET /health", "GET /", "GET /p", "GET /s", "GET /c", "GET /keener.html", "GET /assets/:name"];
const GUARDED_TABLES = TABLES.filter((table) => table !== "attempts");

const routesFor = (...kinds) => Object.keys(ROUTES).filter((route) => kinds.includes(ROUTES[route][0]));

it("has an entry here and in the manual for every route", () => {
  const { routes } = createApp({ address: new URL("http://localhost"), database: {} }, "");
  const served = routes
    .filter(({ method }) => method !== "ALL")
    .map(({ method, path }) => `${method} ${path.replace("/api/v1", "")}`);
  expect(new Set(served)).toEqual(new Set([...Object.keys(ROUTES), ...PAGES]));
  const manual = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
  expect(Object.keys(ROUTES).filter((route) => !manual.includes(`\`${route}\``))).toEqual([]);
});

/** A published and reopened round. All that is private in the guarded one holds the word "secret". */
async function household(server, name, people) {
  const owner = await server.coordinator(name);
  const round = await openRound(owner, { people, groups: [{ id: "Ng", capacity: 1 }] });
  for (const id of people) await answer(round.person[id], ["a", "b", "c"], ["first"]);
  await publish(owner, round.path);
  await owner.post(`${round.path}/open`);
  const invitation = await owner.post("/invitations", { round: round.id });
  await owner.put(`${round.path}/class-link`, {});
  await owner.post(`${round.path}/mailings`, MAILING);
  await eventually(async () => expect((await owner.get(`${round.path}/mail`)).mailings[0].counts.waiting).toBe(0));
  const { key, link } = round.person[people[0]];
  const parameters = {
    round: round.id,
    person: key,
    invitation: invitation.id,
    account: owner.account.id,
    run: 1,
    mailing: 1,
    message: (await owner.get(`${round.path}/messages?mailing=1`))[0].id,
    proposal: "0".repeat(20),
    code: "0".repeat(20),
    file: "result.csv",
  };
  return { ...round, owner, parameters, secrets: [key, tokenOf(link), invitation.id, owner.account.id] };
}

async function scene(storage) {
  const server = await serve(storage, { demo: true });
  const guarded = await household(server, "Secret", ["secret1", "neighbour"]);
  const other = await household(server, "Eve", ["outsider"]);

  async function attempt(client, route, parameters = guarded.parameters, headers = {}) {
    const [method, pattern] = route.split(" ");
    const body = ROUTES[route][1];
    const path = pattern.replace(/:(\w+)/g, (_, name) => parameters[name]);
    return client.call(method, path, typeof body === "function" ? body(guarded) : body, headers);
  }

  async function expectRefused(client, routes, statuses, ...rest) {
    const before = await dump(server.database, GUARDED_TABLES);
    for (const route of routes) {
      const { status, text } = await attempt(client, route, ...rest);
      expect(statuses, route).toContain(status);
      expect(text, route).not.toMatch(/secret/i);
    }
    expect(await dump(server.database, GUARDED_TABLES)).toBe(before);
  }

  return { server, guarded, other, attempt, expectRefused };
}

describeOnBoth("isolation", (newStorage) => {
  it("refuses every route to those without the right to it, and changes nothing", async () => {
    const { server, guarded, other, attempt, expectRefused } = await scene(await newStorage());
    for (const route of routesFor("round").filter((each) => each.startsWith("GET"))) {
      expect((await attempt(guarded.owner, route)).status, route).toBe(200);
    }
    await expectRefused(new Client(server.url), routesFor("password", "account", "round", "ticket", "link"), [401]);
    await expectRefused(guarded.person.neighbour.client, routesFor("account", "round", "ticket"), [401]);
    await expectRefused(other.owner, routesFor("round"), [404]);
    for (const client of [new Client(server.url), guarded.person.neighbour.client, guarded.owner]) {
      await expectRefused(client, routesFor("supervisor"), [401]);
    }
    const [{ link }] = (await guarded.owner.get(`${guarded.path}/supervisors`)).links;
    await expectRefused(holderOf(server.url, link), routesFor("account", "round", "ticket", "link"), [401]);
    await expectRefused(other.owner, routesFor("ticket", "link", "class"), [401]);

    const nested = routesFor("round").filter((route) => /:person|:account|:message/.test(route));
    await expectRefused(other.owner, nested, [404], { ...guarded.parameters, round: other.id });

    const changing = routesFor("account", "round").filter((route) => !route.startsWith("GET"));
    for (const csrf of ["", other.owner.headers["X-Keener-CSRF"]]) {
      await expectRefused(guarded.owner, changing, [403], guarded.parameters, { "X-Keener-CSRF": csrf });
    }
  });

  it("gives nobody another's data on the routes that they may use", async () => {
    const { guarded, other, attempt } = await scene(await newStorage());
    const reading = routesFor("anyone", "account", "round").filter((route) => route.startsWith("GET"));
    const shown = [];
    for (const route of reading) shown.push([route, await attempt(other.owner, route, other.parameters)]);
    for (const { client } of [guarded.person.neighbour, other.person.outsider]) {
      for (const route of routesFor("anyone", "link")) shown.push([route, await attempt(client, route)]);
    }
    for (const [route, { status, text }] of shown) {
      expect(status, route).toBe(200);
      expect(text, route).not.toMatch(new RegExp(["secret", ...guarded.secrets].join("|"), "i"));
    }
    expect((await guarded.person.secret1.client.get("/participant")).answer.ranking).toEqual(["a", "b", "c"]);
  });
});
