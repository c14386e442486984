import type { Context } from "hono";
import { z } from "zod";
import { LARGEST_UPLOAD } from "../../api/imports.ts";
import { requestIssue } from "../../messages/issues/requests.ts";
import { LONGEST_NAME, ONE_LINE } from "../../round/people/lists.ts";
import { found, invalid } from "./refusal.ts";

export const BODY_LIMITS = {
  small: 64 * 2 ** 10,
  round: 8 * 2 ** 20,
  /** Base64 takes four characters for three bytes. */
  upload: Math.ceil((LARGEST_UPLOAD * 4) / 3) + 64 * 2 ** 10,
};

/** One line that both databases store as it is. */
export const line = z
  .string()
  .max(LONGEST_NAME, `It must be at most ${LONGEST_NAME} characters long.`)
  .regex(ONE_LINE, "It must be one line of ordinary characters.");

export const filledLine = line.trim().min(1, "It must not be empty.");

export function checked<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  throw invalid(
    error.issues.map(({ path, code, message }) =>
      requestIssue("bad-request-field", { path: z.core.toDotPath(path), check: code, detail: message }),
    ),
  );
}

export function idParameter(c: Context, name: string): string {
  return found(c.req.param(name)?.match(/^[0-9a-f]{20}$/)?.[0], name);
}

export function runNumber(text: string | undefined): number {
  return Number(found(text?.match(/^\d{1,9}$/)?.[0], "run"));
}

/** Empty when there is none, which matches nothing. */
export function bearerToken(c: Context): string {
  return c.req.header("authorization")?.match(/^Bearer ([0-9a-f]{40})$/i)?.[1] ?? "";
}
