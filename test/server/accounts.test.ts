import { expect, it } from "vitest";
import { DAY } from "../../src/server/db/schema.ts";
import {
  Client,
  describeOnBoth,
  dump,
  holderOf,
  oneRound,
  PASSWORD,
  serve,
  setUp,
  TABLES,
  tokenOf,
  travel,
} from "./support.ts";

const GRACE = { name: "Grace", email: "grace@example.org", password: PASSWORD };

function signIn(client, password = PASSWORD, headers = {}, email = "ada@example.org") {
  return client.call("POST", "/session", { email, password }, headers);
}

describeOnBoth("accounts", (newStorage) => {
  it("makes the first account through a link that works once, and stores no secret as it is", async () => {
    const server = await serve(await newStorage());
    expect(await new Client(server.url).get("/session")).toEqual({ account: null, needsSetup: true });
    const holder = holderOf(server.url, server.setupLink);
    expect(await holder.get("/ticket")).toEqual({ kind: "setup" });
    const refused = await holder.call("POST", "/ticket/redeem", { name: " ", email: "ada", password: "short" });
    expect(refused.json.error.issues.map(({ path }) => path)).toEqual(["name", "email", "password"]);
    expect(await dump(server.database, ["tickets"])).not.toContain(tokenOf(server.setupLink));

    const ada = await setUp(server, " Ada@Example.org");
    expect((await ada.get("/session")).account).toMatchObject({ name: "Ada", email: "ada@example.org" });
    expect((await holder.call("POST", "/ticket/redeem", GRACE)).code).toBe("bad-link");
    const stored = await dump(server.database, TABLES);
    expect(stored).toContain("scrypt$");
    for (const secret of [PASSWORD, ada.cookies.get("keener-session")]) expect(stored).not.toContain(secret);
  });

  it("signs in and out, and a new password ends the other sessions", async () => {
    const server = await serve(await newStorage());
    const [first, second] = [await setUp(server), new Client(server.url)];
    const wrong = await signIn(second, "not the password");
    expect(wrong.code).toBe("wrong-password");
    expect((await signIn(second, PASSWORD, {}, "nobody@example.org")).json).toEqual(wrong.json);
    expect((await signIn(second, PASSWORD, { "X-Keener-CSRF": "" })).code).toBe("csrf");
    expect((await signIn(second)).headers.getSetCookie()[0]).toMatch(/HttpOnly; SameSite=Strict/);

    const change = (current) => first.call("PUT", "/account/password", { current, password: "another long one" });
    expect((await change("not the password")).code).toBe("wrong-password");
    expect((await change(PASSWORD)).status).toBe(204);
    expect((await second.call("GET", "/rounds")).code).toBe("signed-out");
    expect((await signIn(second, "another long one")).status).toBe(200);

    const cookie = `keener-session=${first.cookies.get("keener-session")}`;
    await first.delete("/session");
    expect((await first.call("GET", "/rounds", undefined, { cookie })).code).toBe("signed-out");
    travel(15 * DAY);
    expect((await second.call("GET", "/rounds")).code).toBe("signed-out");
  });

  it("limits guesses without locking out the campus or the owner", async () => {
    const server = await serve(await newStorage(), { trustProxy: true });
    const ada = await setUp(server);
    const { link } = await ada.post("/invitations");
    await holderOf(server.url, link).post("/ticket/redeem", GRACE);
    const from = (address, password, email) =>
      signIn(new Client(server.url), password, { "X-Forwarded-For": address }, email);
    const spendAll = (count) => server.database.sql.updateTable("attempts").set({ count }).execute();

    await from("192.0.2.1", "a guess");
    await spendAll(8);
    const guesses = await Promise.all([1, 2, 3, 4].map(() => from("192.0.2.1", "a guess")));
    expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 429, 429]);
    expect(Number((await from("192.0.2.1", PASSWORD)).headers.get("retry-after"))).toBeGreaterThan(800);
    expect((await from("192.0.2.1", PASSWORD, GRACE.email)).status).toBe(200);
    expect((await from("192.0.2.2", PASSWORD)).status).toBe(200);

    await spendAll(50);
    expect((await from("192.0.2.3", PASSWORD)).code).toBe("too-many-attempts");
    expect((await signIn(ada, PASSWORD, { "X-Forwarded-For": "192.0.2.1" })).status).toBe(200);
    travel(16 * 60_000);
    expect((await from("192.0.2.1", PASSWORD)).status).toBe(200);
  });

  it("shares a round through an invitation, with a new or an existing account", async () => {
    const { server, owner, id, path } = await oneRound(await newStorage());
    const invite = async () => (await owner.post("/invitations", { round: id })).link;
    const grace = holderOf(server.url, await invite());
    expect(await grace.get("/ticket")).toEqual({ kind: "invitation", invitedBy: "Ada", roundTitle: "Seminars" });
    expect((await grace.call("POST", "/ticket/redeem", { ...GRACE, email: "ada@example.org" })).code).toBe("conflict");
    const { account } = await grace.post("/ticket/redeem", GRACE);

    const bearer = { Authorization: `Bearer ${tokenOf(await invite())}` };
    const emmy = await server.coordinator("Emmy");
    expect((await owner.call("POST", "/ticket/accept", {}, bearer)).code).toBe("conflict");
    expect((await emmy.call("POST", "/ticket/accept", {}, bearer)).json).toEqual({ round: id });
    const { coordinators } = await emmy.get(path);
    expect(coordinators.map(({ name, isOwner }) => [name, isOwner])).toEqual([
      ["Ada", true],
      ["Grace", false],
      ["Emmy", false],
    ]);

    expect((await grace.call("DELETE", path)).code).toBe("conflict");
    for (const other of [owner, emmy]) {
      expect((await grace.call("DELETE", `${path}/coordinators/${other.account.id}`)).code).toBe("conflict");
    }
    const wayBack = holderOf(server.url, (await grace.post("/invitations", { round: id })).link);
    await owner.delete(`${path}/coordinators/${account.id}`);
    expect((await grace.call("GET", path)).code).toBe("not-found");
    expect((await wayBack.call("GET", "/ticket")).code).toBe("bad-link");
  });

  it("lets an invitation be withdrawn or expire", async () => {
    const server = await serve(await newStorage());
    const ada = await server.coordinator();
    const [withdrawn, left] = [await ada.post("/invitations"), await ada.post("/invitations")];
    await ada.delete(`/invitations/${withdrawn.id}`);
    expect(await ada.get("/invitations")).toEqual([{ id: left.id, round: null, expiresAt: left.expiresAt }]);
    expect((await holderOf(server.url, withdrawn.link).call("GET", "/ticket")).code).toBe("bad-link");
    travel(8 * DAY);
    expect((await holderOf(server.url, left.link).call("GET", "/ticket")).code).toBe("bad-link");
  });
});
