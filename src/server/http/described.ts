import type { MiddlewareHandler } from "hono";
import type { z } from "zod";
import { checked, readBody } from "./request.ts";

/** What a route takes and gives. The OpenAPI description is made from these. */
export interface Description<Body = unknown, Query = unknown> {
  summary: string;
  /** Who may call it. The default is a signed-in coordinator; "link" is the bearer token of a link. */
  access?: "anyone" | "link";
  body?: z.ZodType<Body>;
  /** Bytes, from BODY_LIMITS. */
  limit?: number;
  query?: z.ZodType<Query>;
  /** The name of a type in api/, such as "Person" or "Person[]", or "file". Without it the status is 204. */
  reply?: string;
  status?: 201 | 202;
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
