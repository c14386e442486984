import { Hono } from "hono";
import { z } from "zod";
import type { ItemCorrection, ItemMerge } from "../../api/rounds.ts";
import { correctItemId, mergeItems } from "../../round/people/corrections.ts";
import { described } from "../http/described.ts";
import { filledLine } from "../http/request.ts";
import { editRound, type InRound } from "../rounds/edit.ts";
import { presentRound } from "../rounds/present.ts";
import type { Services } from "../services.ts";
import { revise } from "./revise.ts";

const correction: z.ZodType<ItemCorrection> = z.strictObject({ item: z.string(), id: filledLine });
const merge: z.ZodType<ItemMerge> = z.strictObject({ item: z.string(), other: z.string() });

/** An item is named in the body, since its id may be any text. */
export function itemRoutes(services: Services) {
  return new Hono<InRound>()
    .post("/id", described({ summary: "Correct an item's id", body: correction, reply: "Round" }), async (c) => {
      const { item, id } = await c.var.body();
      await editRound(c, services, (edit) => revise(edit, (lists) => correctItemId(lists, item, id)));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .post("/merge", described({ summary: "Merge two items that are one", body: merge, reply: "Round" }), async (c) => {
      const { item, other } = await c.var.body();
      await editRound(c, services, (edit) => revise(edit, (lists) => mergeItems(lists, item, other)));
      return c.json(await presentRound(services, c.var.round.id));
    });
}
