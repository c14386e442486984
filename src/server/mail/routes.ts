import { Hono } from "hono";
import { z } from "zod";
import type { Accepted, MailingInput, MailOverview, NewMailing, PreviewRequest, ShownMessage } from "../../api/mail.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { MAILING_KINDS } from "../../round/mail/letter.ts";
import { classLinkOf } from "../class-link/store.ts";
import { type Flag, flag } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { found, Refusal } from "../http/refusal.ts";
import { filledLine, line } from "../http/request.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import type { Services } from "../services.ts";
import { supervisorTokens } from "../supervisors/store.ts";
import type { Scope } from "./audience.ts";
import { composeMessage } from "./compose.ts";
import { cancelMailing, columnsFor, createMailing } from "./mailings.ts";
import { enqueue } from "./outbox.ts";
import { mailingsOf, messagesOf, troublesOf } from "./overview.ts";
import { mergeRows, previewOf, recipientsOf } from "./preview.ts";

const mailingInput = z.strictObject({
  kind: z.enum(MAILING_KINDS),
  subject: filledLine.optional(),
  text: z.string().trim().min(1, "It must not be empty.").max(10_000).optional(),
  onlyNew: z.boolean().optional(),
  only: z.array(line).max(1000).optional(),
});
const previewRequest: z.ZodType<PreviewRequest> = mailingInput.extend({ sample: z.int().min(0).optional() });
const newMailing: z.ZodType<NewMailing> = mailingInput.extend({
  hoursBefore: z
    .number()
    .positive()
    .max(24 * 365)
    .optional(),
  confirm: z.boolean().optional(),
  count: z.int().optional(),
});

const NUMBER = /^\d{1,9}$/;

/** Whether what is queued now is a demo's. It refuses where there is no mail. */
export function requireMail({ sender: { mode } }: Services): Flag {
  if (mode === "off") throw new Refusal("conflict", mailIssue("mail-off", {}));
  return flag(mode === "demo");
}

export function mailRoutes(services: Services) {
  const { database, address, sender, workers } = services;
  const { sql } = database;

  async function scopeOf(c: { var: InRound["Variables"] }, { kind }: MailingInput): Promise<Scope> {
    if (kind === "supervisors") await editRound(c, services, (edit) => supervisorTokens(edit.sql, edit.round));
    return { sql, address, round: c.var.round };
  }

  const mergeFile = (format: "csv" | "xlsx") =>
    new Hono<InRound>().post(
      `/mailings/merge.${format}`,
      described({ summary: "A mailing's messages as a table, for a mail merge", body: mailingInput, reply: "file" }),
      async (c) => {
        const input = await c.var.body();
        const rows = await mergeRows(await scopeOf(c, input), input, c.var.account.name);
        const content = await workers.run("table", { format, name: "Messages", rows });
        return download(c, c.var.round.settings.title, `${input.kind}-mail.${format}`, content);
      },
    );

  return new Hono<InRound>()
    .get(
      "/mail",
      described({ summary: "The round's mailings, what did not arrive, and its class link", reply: "MailOverview" }),
      async (c) => {
        const { round } = c.var;
        return c.json<MailOverview>({
          mode: sender.mode,
          mailings: await mailingsOf(sql, round),
          troubles: await troublesOf(sql, round.id),
          classLink: await classLinkOf(sql, address, round.id),
        });
      },
    )
    .post(
      "/mailings",
      described({ summary: "Send a mailing, or hold a reminder", body: newMailing, reply: "Mailing", status: 202 }),
      async (c) => {
        const body = await c.var.body();
        const number = await editRound(c, services, (edit) =>
          createMailing(edit, address, requireMail(services), body),
        );
        sender.wake();
        return c.json(
          (await mailingsOf(sql, c.var.round)).find((mailing) => mailing.number === number),
          202,
        );
      },
    )
    .post(
      "/mailings/preview",
      described({
        summary: "Count a mailing's recipients, and show one's message",
        body: previewRequest,
        reply: "MailingPreview",
      }),
      async (c) => {
        const request = await c.var.body();
        return c.json(await previewOf(await scopeOf(c, request), request, c.var.account.name, request.sample));
      },
    )
    .post(
      "/mailings/test",
      described({
        summary: "Send oneself one recipient's message, without their link",
        body: previewRequest,
        reply: "Accepted",
        status: 202,
      }),
      async (c) => {
        const { sample = 0, ...input } = await c.var.body();
        const { kind, subject, text } = input;
        await editRound(c, services, async ({ sql, round, account }) => {
          const is_demo = requireMail(services);
          if (kind === "supervisors") await supervisorTokens(sql, round);
          const { recipients } = await recipientsOf({ sql, address, round }, input);
          if (recipients.length === 0) throw new Refusal("conflict", mailIssue("mail-to-nobody", {}));
          const about = {
            ...columnsFor(kind, recipients[sample % recipients.length]),
            request: JSON.stringify({ kind, subject, text }),
          };
          await enqueue(sql, [
            { kind: "test", round_id: round.id, account_id: account.id, address: account.email, is_demo, ...about },
          ]);
        });
        sender.wake();
        return c.json<Accepted>({ accepted: true }, 202);
      },
    )
    .route("/", mergeFile("csv"))
    .route("/", mergeFile("xlsx"))
    .delete("/mailings/:mailing", described({ summary: "Cancel what is still unsent of a mailing" }), async (c) => {
      const number = Number(found(c.req.param("mailing").match(NUMBER)?.[0], "mailing"));
      await editRound(c, services, (edit) => cancelMailing(edit, number));
      return c.body(null, 204);
    })
    .get(
      "/messages",
      described({
        summary: "The messages of one mailing, or those of none",
        query: z.object({ mailing: z.string().regex(NUMBER).optional() }),
        reply: "MailMessage[]",
      }),
      async (c) => {
        const { mailing } = c.var.query();
        return c.json(await messagesOf(sql, c.var.round.id, mailing === undefined ? undefined : Number(mailing)));
      },
    )
    .get(
      "/messages/:message",
      described({ summary: "A message, as it would be written now", reply: "ShownMessage" }),
      async (c) => {
        const id = found(c.req.param("message").match(/^[0-9a-f]{40}$/)?.[0], "message");
        const query = sql
          .selectFrom("outbox")
          .selectAll()
          .where((outbox) => outbox.and({ id, round_id: c.var.round.id }));
        const composed = await composeMessage(sql, address, found(await query.executeTakeFirst(), "message"));
        const { to, subject, text } = found(composed, "message").message;
        return c.json<ShownMessage>({ to: { name: to.name, address: to.address }, subject, text });
      },
    );
}
