import { API, type ErrorBody, type ErrorCode } from "../../api/http.ts";
import type { Issue } from "../../base/errors.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A request that did not succeed. "unreachable" means that no reply came from the server itself. */
export class RequestError extends Error {
  constructor(
    readonly code: ErrorCode | "unreachable",
    message: string,
    readonly issues: readonly Issue[] = [],
  ) {
    super(message);
  }
}

export const hasCode = (error: unknown, code: RequestError["code"]): error is RequestError =>
  error instanceof RequestError && error.code === code;

interface RequestOptions {
  body?: unknown;
  headers?: Record<string, string>;
  /** Seconds to wait for the reply. */
  patience?: number;
}

export async function request<Reply>(method: Method, path: string, options: RequestOptions): Promise<Reply> {
  const { body, headers, patience = 20 } = options;
  let failure: Partial<ErrorBody> | undefined;
  try {
    const response = await fetch(`${API}/${path}`, {
      method,
      headers: body === undefined ? headers : { ...headers, "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(patience * 1000),
    });
    const reply = response.status === 204 ? undefined : await response.json();
    if (response.ok) return reply;
    failure = reply;
  } catch {
    // No network, no reply in time, or a proxy's page in place of JSON: all are told alike, below.
  }
  if (failure?.error?.code) throw new RequestError(failure.error.code, failure.error.message, failure.error.issues);
  throw new RequestError("unreachable", "We could not reach the server. Check your connection, then try again.");
}

export const bearer = (token: string) => ({ Authorization: `Bearer ${encodeURIComponent(token)}` });
