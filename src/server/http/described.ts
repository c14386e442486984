import type { Context, MiddlewareHandler } from "hono";
import type { z } from "zod";
import { LARGEST_UPLOAD } from "../../api/imports.ts";
import { requestIssue } from "../../messages/issues/requests.ts";
import { MOST_DISCARDED } from "./hear-out.ts";
import { Refusal } from "./refusal.ts";
import { BODY_LIMITS, checked } from "./request.ts";

/** What a route takes and gives. The OpenAPI description is made from these. */
export interface Description<Body = unknown, Query = unknown> {
  summary: string;
  /** Who may call it. The default is a signed-in coordinator; "link" is a link's bearer token, and "page" the CSRF header. */
  access?: "anyone" | "page" | "link" | "session and link";
  body?: z.ZodType<Body>;
  /** Bytes, from BODY_LIMITS. */
  limit?: number;
  query?: z.ZodType<Query>;
  /** The name of a type in api/, such as "Person" or "Person[]", or "file". Without it the status is 204. */
  reply?: string;
  status?: 201 | 202;
}

async function readText(c: Context, limit: number): Promise<string> {
  const ofFile = limit === BODY_LIMITS.upload;
  const tooLarge = () =>
    new Refusal("too-large", requestIssue("body-too-large", { limit: ofFile ? LARGEST_UPLOAD : limit, ofFile }));
  const length = c.req.header("content-length");
  if (length !== undefined) {
    if (Number(length) > limit) throw tooLarge();
    return c.req.text();
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (c.req.raw.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_DISCARDED) break;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw tooLarge();
  return Buffer.concat(chunks).toString();
}

async function readBody<Body>(c: Context, schema: z.ZodType<Body>, limit = BODY_LIMITS.small): Promise<Body> {
  let body: unknown;
  try {
    body = JSON.parse((await readText(c, limit)) || "{}");
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("invalid", requestIssue("body-not-json", {}));
  }
  return checked(schema, body);
}

const descriptions = new WeakMap<object, Description>();

/**
 * Stands before each route's handler, which calls `c.var.body()` once it knows the sender, and `c.var.query()`.
 * There is no other way to a body, so what is described is what is checked.
 */
export function described<Body = never, Query = never>(description: Description<Body, Query>) {
  const { body, limit, query } = description;
  const middleware: MiddlewareHandler<{ Variables: { body(): Promise<Body>; query(): Query } }> = (c, next) => {
    if (body) c.set("body", () => readBody(c, body, limit));
    if (query) c.set("query", () => checked(query, c.req.query()));
    return next();
  };
  descriptions.set(middleware, description);
  return middleware;
}

export function descriptionOf(handler: object): Description | undefined {
  return descriptions.get(handler);
}
