import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { type Context, Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { found } from "./refusal.ts";

interface Served {
  plain: Buffer<ArrayBuffer>;
  gzipped: Buffer<ArrayBuffer>;
}

async function load(file: string): Promise<Served> {
  const plain = found(await readFile(file).catch(() => undefined), "page");
  return { plain, gzipped: await promisify(gzip)(plain, { level: 9 }) };
}

function send(c: Context, name: string, { plain, gzipped }: Served, caching: string): Response {
  const compress =
    gzipped.length < plain.length && /\bgzip\b(?!;\s*q=0(\.0*)?(,|$))/.test(c.req.header("accept-encoding") ?? "");
  return c.body(compress ? gzipped : plain, 200, {
    "Content-Type": getMimeType(name) ?? "application/octet-stream",
    "Cache-Control": caching,
    Vary: "Accept-Encoding",
    ...(compress && { "Content-Encoding": "gzip" }),
  });
}

export function pageRoutes(folder: string): Hono {
  const page = (name: string) => async (c: Context) => send(c, name, await load(join(folder, name)), "no-cache");
  // An asset's name holds a hash of its content, so it never changes.
  const assets = new Map<string, Served>();
  let oneFilePage: Served | undefined;
  return new Hono()
    .get("/", page("index.html"))
    .get("/p", page("participant.html"))
    .get("/s", page("supervisor.html"))
    .get("/c", page("class-link.html"))
    .get("/keener.html", async (c) => {
      oneFilePage ??= await load(join(folder, "..", "keener.html"));
      // Its own policy, which is stricter, is inside it. This is the one part that only a header can set.
      c.header("Content-Security-Policy", "frame-ancestors 'none'");
      return send(c, "keener.html", oneFilePage, "no-cache");
    })
    .get("/assets/:name", async (c) => {
      const name = found(c.req.param("name").match(/^[\w-][\w.-]*$/)?.[0], "page");
      const asset = assets.get(name) ?? (await load(join(folder, "assets", name)));
      assets.set(name, asset);
      return send(c, name, asset, "public, max-age=31536000, immutable");
    });
}
