// However many large imports come at once, memory holds only a few: the others wait with their bodies unread.
import type { HonoRequest } from "hono";
import type { ImportRequest, ImportUndo } from "../../api/imports.ts";
import type { Sql } from "../db/database.ts";
import { BODY_LIMITS } from "../http/request.ts";
import { countPeople } from "../people/store.ts";
import type { InRound } from "../rounds/edit.ts";
import { AT_ONCE, takingTurns } from "../turns.ts";

/** An import is large if its body is, or the round that it must be set against. */
const LARGE = { bytes: 2 ** 20, people: 3000 };
/** More than one, so that a sender on a slow line keeps nobody waiting. */
const BODIES_AT_ONCE = 3;

function sizeOf(request: ImportRequest | ImportUndo): number {
  if (!("source" in request)) return 0;
  return ("text" in request.source ? request.source.text : request.source.base64).length;
}

export function largeImportsInTurn(sql: Sql) {
  const [receiving, working] = [takingTurns(BODIES_AT_ONCE), takingTurns(1)];
  return async <Body extends ImportRequest | ImportUndo, Value>(
    c: { req: Pick<HonoRequest, "header">; var: InRound["Variables"] },
    readBody: () => Promise<Body>,
    work: (body: Body) => Promise<Value>,
  ): Promise<Value> => {
    const length = c.req.header("transfer-encoding") ? BODY_LIMITS.upload : Number(c.req.header("content-length") ?? 0);
    // One that is past the limit is refused at once.
    const mayBeLarge = length > LARGE.bytes && length <= BODY_LIMITS.upload;
    return (mayBeLarge ? receiving : AT_ONCE)(async () => {
      const body = await readBody();
      const { people, withdrawn } = await countPeople(sql, c.var.round.id);
      return (sizeOf(body) > LARGE.bytes || people + withdrawn > LARGE.people ? working : AT_ONCE)(() => work(body));
    });
  };
}
