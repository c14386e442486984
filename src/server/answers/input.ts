import { z } from "zod";
import type { AnswerInput } from "../../api/participant.ts";

const gap = z.tuple([z.string(), z.string()]);
const answer = z.union([
  z.strictObject({ more: gap, than: gap }),
  z.strictObject({ same: z.tuple([gap, gap]) }),
  z.strictObject({ skip: z.tuple([gap, gap]) }),
]);

export const answerInput: z.ZodType<AnswerInput> = z.strictObject({
  ranking: z.array(z.union([z.string(), z.array(z.string()).min(1)])),
  answers: z.array(answer).optional(),
  basedOn: z.string().nullable().optional(),
  seconds: z.number().min(0).max(1e8).optional(),
});
