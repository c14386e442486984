import { Hono } from "hono";
import { z } from "zod";
import type { Accepted, ClassLinkInput, ClassLinkView, LinkRequest } from "../../api/mail.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { LANGUAGES } from "../../messages/languages.ts";
import { clientOf, spend } from "../http/allowances.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { found } from "../http/refusal.ts";
import { line } from "../http/request.ts";
import { isOneAddress } from "../mail/address.ts";
import { requireMail } from "../mail/routes.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import { findRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { mailboxOf, requestLink } from "./applicants.ts";
import { classLinkOf, endClassLink, findClassLink, setClassLink } from "./store.ts";

/** In a quarter of an hour. A lecture hall may stand behind one client address. */
export const MOST_REQUESTS = { forAnAddress: 3, fromAClient: 1500 };

const classLinkInput: z.ZodType<ClassLinkInput> = z.strictObject({ domains: z.array(line).max(20).optional() });
const linkRequest: z.ZodType<LinkRequest> = z.strictObject({
  email: line.trim().refine(isOneAddress, "It must be one e-mail address."),
  language: z.enum(LANGUAGES).optional(),
});

export function classLinkRoutes(services: Services) {
  const { database, sender } = services;
  return new Hono()
    .get(
      "/class-links/:code",
      described({ summary: "What a class link's page shows", access: "anyone", reply: "ClassLinkView" }),
      async (c) => {
        const { round, domains } = await findClassLink(database.sql, c.req.param("code"));
        const { title, language } = (await findRound(database.sql, round)).settings;
        return c.json<ClassLinkView>({ title, language, domains, mode: sender.mode });
      },
    )
    .post(
      "/class-links/:code",
      described({
        summary: "Ask for one's personal link. The reply is the same for any address",
        access: "anyone",
        body: linkRequest,
        reply: "Accepted",
        status: 202,
      }),
      async (c) => {
        const code = c.req.param("code");
        const { round } = await findClassLink(database.sql, code);
        const is_demo = requireMail(services);
        const request = await c.var.body();
        const allowances = [
          { key: ["link for", round, mailboxOf(request.email)], most: MOST_REQUESTS.forAnAddress },
          { key: ["link from", round, clientOf(c, services)], most: MOST_REQUESTS.fromAClient },
        ];
        await spend(c, database, allowances, (seconds) => mailIssue("too-many-requests", { seconds }));
        await database.shared(round, (sql) => requestLink(sql, code, request, is_demo));
        sender.wake();
        return c.json<Accepted>({ accepted: true }, 202);
      },
    );
}

export function classLinkSettingRoutes(services: Services) {
  const { database, address } = services;
  return new Hono<InRound>()
    .put(
      "/class-link",
      described({
        summary: "Turn the class link on, or change who may use it",
        body: classLinkInput,
        reply: "ClassLink",
      }),
      async (c) => {
        const { domains = [] } = await c.var.body();
        requireMail(services);
        await editRound(c, services, (edit) => setClassLink(edit, domains));
        return c.json(await classLinkOf(database.sql, address, c.var.round.id));
      },
    )
    .delete("/class-link", described({ summary: "Turn the class link off for good" }), async (c) => {
      await editRound(c, services, endClassLink);
      return c.body(null, 204);
    })
    .get("/class-link.svg", described({ summary: "The class link as a QR code", reply: "file" }), async (c) => {
      const { link } = found((await classLinkOf(database.sql, address, c.var.round.id)) ?? undefined, "class link");
      const { renderSVG } = await import("uqr");
      return download(c, c.var.round.settings.title, "class-link.svg", renderSVG(link, { ecc: "M", border: 4 }));
    });
}
