import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono, type MiddlewareHandler } from "hono";
import { compress } from "hono/compress";
import { API, STATUS_OF } from "../api/http.ts";
import { requestIssue } from "../messages/issues/requests.ts";
import { storageIssue } from "../messages/issues/storage.ts";
import { resetRoutes } from "./accounts/reset-routes.ts";
import { sessionRoutes } from "./accounts/session-routes.ts";
import { requireSession } from "./accounts/sessions.ts";
import { ticketRoutes } from "./accounts/ticket-routes.ts";
import { participantRoutes, proxyAnswerRoutes } from "./answers/routes.ts";
import { classLinkRoutes, classLinkSettingRoutes } from "./class-link/routes.ts";
import { Outage } from "./db/outage.ts";
import { limitSaves } from "./http/allowances.ts";
import { hearOut } from "./http/hear-out.ts";
import { pageRoutes } from "./http/pages.ts";
import { asRefusal, Refusal } from "./http/refusal.ts";
import { importRoutes } from "./imports/routes.ts";
import { mailRoutes } from "./mail/routes.ts";
import { itemRoutes } from "./people/item-routes.ts";
import { peopleRoutes } from "./people/routes.ts";
import { type InRound, requireMember } from "./rounds/edit.ts";
import { roundListRoutes, roundRoutes } from "./rounds/routes.ts";
import { runRoutes } from "./runs/routes.ts";
import type { Services } from "./services.ts";
import { supervisorLinkRoutes } from "./supervisors/link-routes.ts";
import { supervisorRoutes } from "./supervisors/routes.ts";

const OWN_SOURCES = ["script-src", "style-src", "img-src", "font-src", "connect-src"];
const NO_SOURCES = ["default-src", "base-uri", "form-action", "frame-ancestors"];

function safetyHeaders({ address }: Services): MiddlewareHandler {
  const policy = [...NO_SOURCES.map((kind) => `${kind} 'none'`), ...OWN_SOURCES.map((kind) => `${kind} 'self'`)];
  const headers = Object.entries({
    "Content-Security-Policy": policy.join("; "),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
    ...(address.protocol === "https:" && { "Strict-Transport-Security": "max-age=31536000" }),
  });
  return (c, next) => {
    for (const [name, value] of headers) c.header(name, value);
    return next();
  };
}

export function apiRoutes(services: Services) {
  const inRound = new Hono<InRound>()
    .use(requireMember(services))
    .route("/", roundRoutes(services))
    .route("/", peopleRoutes(services))
    .route("/", proxyAnswerRoutes(services))
    .route("/items", itemRoutes(services))
    .route("/", mailRoutes(services))
    .route("/", classLinkSettingRoutes(services))
    .route("/supervisors", supervisorRoutes(services))
    .route("/imports", importRoutes(services))
    .route("/runs", runRoutes(services));
  const signedIn = requireSession(services);
  return new Hono()
    .use(limitSaves())
    .route("/", classLinkRoutes(services))
    .route("/", resetRoutes(services))
    .route("/", participantRoutes(services))
    .route("/supervisor", supervisorLinkRoutes(services))
    .route("/", sessionRoutes(services))
    .route("/", ticketRoutes(services))
    .use("/rules", signedIn)
    .use("/rounds/*", signedIn, compress())
    .route("/", roundListRoutes(services))
    .route("/rounds/:round", inRound);
}

/** Seconds. */
const RETRY_AFTER = 3;

async function refuse(c: Context, refusal: Refusal): Promise<Response> {
  await hearOut((c.env as HttpBindings).incoming);
  if (refusal.code === "unavailable") c.header("Retry-After", String(RETRY_AFTER));
  return c.json(refusal.body, STATUS_OF[refusal.code]);
}

export function createApp(services: Services, webFolder: string): Hono {
  return new Hono()
    .use(safetyHeaders(services))
    .get("/health", async (c) => {
      const outage = await services.health.check();
      if (outage) throw new Refusal("unavailable", storageIssue("database-unhealthy", { kind: outage.kind }));
      return c.json({ status: "ok" });
    })
    .route(`/${API}`, apiRoutes(services))
    .route("/", pageRoutes(webFolder))
    .notFound((c) => refuse(c, new Refusal("not-found", requestIssue("no-such-thing", { what: "page" }))))
    .onError((error, c) => {
      const refusal = asRefusal(error);
      if (!refusal || error instanceof Outage) services.reportFault(error);
      return refuse(c, refusal ?? new Refusal("fault", requestIssue("server-fault", {})));
    });
}
