import { once } from "node:events";
import { request } from "node:http";
import { describe, expect, it } from "vitest";
import { describeOnBoth, oneRound, serve, setUp, sqliteStorage } from "./support.ts";

describe("the server's responses", () => {
  it("all carry the safety headers", async () => {
    const { url } = await serve(await sqliteStorage());
    for (const path of ["", "p", "assets/page-1a2b.js", "health", "api/v1/session", "api/v1/rounds", "nowhere"]) {
      const { headers } = await fetch(url + path);
      expect(headers.get("content-security-policy"), path).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
      expect(headers.get("content-security-policy")).not.toMatch(/unsafe|\*|https?:/);
      expect([headers.get("referrer-policy"), headers.get("x-content-type-options")]).toEqual([
        "no-referrer",
        "nosniff",
      ]);
      if (path.startsWith("api")) expect(headers.get("cache-control")).toBe("no-store");
    }
  });

  it("hold the two pages and their compressed assets, and no other file", async () => {
    const { url } = await serve(await sqliteStorage());
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${url}p`)).text()).toContain("participant");
    const asset = await fetch(`${url}assets/page-1a2b.js`);
    expect(Object.fromEntries(asset.headers)).toMatchObject({
      "content-encoding": "gzip",
      "cache-control": expect.stringMatching(/immutable/),
    });
    const plain = await fetch(`${url}assets/page-1a2b.js`, { headers: { "accept-encoding": "gzip;q=0, identity" } });
    expect([plain.headers.get("content-encoding"), await plain.text()]).toEqual([null, await asset.text()]);
    for (const path of ["assets/..%2Findex.html", "assets/missing.js"])
      expect((await fetch(url + path)).status).toBe(404);
  });

  it("are compressed for a participant who is offered hundreds of items", async () => {
    const items = Array.from({ length: 300 }, (_, index) => ({ id: `i${index}`, description: "Études. ".repeat(40) }));
    const { person } = await oneRound(await sqliteStorage(), { items });
    const { headers, json } = await person.ann.client.call("GET", "/participant");
    expect([headers.get("content-encoding"), json.items.length]).toEqual(["gzip", 300]);
  });

  it("come only when a refused upload has been heard out, since a proxy would make 502 of an earlier one", async () => {
    const { server, person } = await oneRound(await sqliteStorage());
    const half = Buffer.alloc(2 ** 23);
    const headers = { ...person.ann.client.headers, connection: "close", "content-length": 2 * half.length };
    const sending = request(`${server.url}api/v1/participant/answer`, { method: "PUT", headers });
    const events = [];
    const answered = once(sending, "response").then(([response]) => events.push(response.statusCode) && response);
    await new Promise((written) => sending.write(half, written));
    events.push("half");
    sending.end(half);
    const { error } = JSON.parse((await (await answered).toArray()).join(""));
    expect([events, error.message]).toEqual([["half", 413], expect.stringContaining("64 kB")]);
  });

  it("set cookies that travel only over HTTPS when that is the public address", async () => {
    const ada = await setUp(await serve(await sqliteStorage(), { publicUrl: "https://example.org" }));
    expect([...ada.cookies.keys()]).toEqual(["__Host-keener-session", "__Host-keener-browser"]);
    const { headers } = await ada.call("DELETE", "/session");
    expect(headers.get("set-cookie")).toMatch(/Secure/);
    expect(headers.get("strict-transport-security")).toMatch(/max-age/);
  });
});

describeOnBoth("bad requests", (newStorage) => {
  it("are refused when too large or not JSON", async () => {
    const { server, person } = await oneRound(await newStorage());
    const { headers } = person.ann.client;
    const put = async (body) =>
      (await fetch(`${server.url}api/v1/participant/answer`, { method: "PUT", headers, body, duplex: "half" })).status;
    const large = JSON.stringify({ ranking: ["a".repeat(70_000)] });
    expect([await put(large), await put(new Blob([large]).stream())]).toEqual([413, 413]);
    for (const body of ["{", "null", "[]", "", `${"[".repeat(30_000)}${"]".repeat(30_000)}`])
      expect(await put(body)).toBe(400);
    expect(await put(new Blob(['{"ranking":["a","b","c"]}']).stream())).toBe(200);
  });

  it("never reach the database with text or numbers that it cannot take", async () => {
    const { owner, path } = await oneRound(await newStorage());
    for (const address of [
      "/rounds/%00",
      `${path}/people/%00/view`,
      `${path}/runs/99999999999`,
      `${path}/runs/1/files/x`,
    ]) {
      expect((await owner.call("GET", address)).code, address).toBe("not-found");
    }
    for (const id of ["a\u0000b", "\ud800", "x".repeat(5000), true, "", "ann"]) {
      expect((await owner.call("POST", `${path}/people`, { id })).code).toBe("invalid");
    }
    const text = JSON.stringify({ items: ["a"], people: [{ id: "a\u0000b", ranking: ["a"] }] });
    expect((await owner.call("POST", `${path}/imports`, { kind: "preferences", source: { text } })).code).toBe(
      "invalid",
    );
    const items = [{ id: "a\u0000\ud800", description: "'); drop table rounds; --" }];
    expect((await owner.patch(path, { items, instructions: "\u0000" })).items).toEqual(items);
  });
});
