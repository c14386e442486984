import { API, type ErrorBody, type ErrorCode } from "../../api/http.ts";
import type { Issue } from "../../base/errors.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A request that did not succeed. "unreachable" means that no reply came from the server itself. */
export class RequestError extends Error {
  /** It is about to be sent again. */
  isRetrying = false;

  constructor(
    readonly code: ErrorCode | "unreachable",
    message: string,
    readonly issues: readonly Issue[] = [],
    /** Seconds after which the server would have it sent again. */
    readonly retryAfter?: number,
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

async function send<Reply>(method: Method, path: string, options: RequestOptions): Promise<Reply> {
  const { body, headers, patience = 20 } = options;
  let failure: Partial<ErrorBody> | undefined;
  let retryAfter: number | undefined;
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
    retryAfter = Number(response.headers.get("Retry-After")) || undefined;
  } catch {
    // No network, no reply in time, or a proxy's page in place of JSON: all are told alike, below.
  }
  if (failure?.error?.code)
    throw new RequestError(failure.error.code, failure.error.message, failure.error.issues, retryAfter);
  throw new RequestError("unreachable", "We could not reach the server. Check your connection, then try again.");
}

/** The actions under way. Each shows why a write is held up, and leaves the set if its user gives up. */
export const waiting = new Set<(error: RequestError) => void>();

const MOST_TRIES = 30;

/** A write that the server could not store is sent again, for as long as the action that made it is waiting. */
export async function request<Reply>(method: Method, path: string, options: RequestOptions): Promise<Reply> {
  // The newest action is the one that is calling.
  const action = method === "GET" ? undefined : [...waiting].at(-1);
  for (let tries = 1; ; tries++) {
    try {
      return await send<Reply>(method, path, options);
    } catch (error) {
      if (!hasCode(error, "unavailable") || !error.retryAfter || !action || tries === MOST_TRIES) throw error;
      const { code, message, issues, retryAfter } = error;
      if (waiting.has(action)) action(Object.assign(new RequestError(code, message, issues), { isRetrying: true }));
      await new Promise((resolve) => setTimeout(resolve, retryAfter * 1000));
      if (!waiting.has(action)) throw error;
    }
  }
}

export const bearer = (token: string) => ({ Authorization: `Bearer ${encodeURIComponent(token)}` });
