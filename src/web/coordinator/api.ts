import type { Session } from "../../api/accounts.ts";
import { API, CSRF_HEADER } from "../../api/http.ts";
import { bearer, hasCode, type Method, request } from "../ui/http.ts";

/** Long enough to send the largest upload over a slow line. */
const PATIENCE_SECONDS = 180;

/** Fired on `window` when the server says that the session is over. */
export const SIGNED_OUT = "keener-signed-out";

let csrf = "none";

/** Calls the API as the coordinator; `ticket` is the token of a one-time link. */
export async function call<Reply>(method: Method, path: string, body?: unknown, ticket?: string): Promise<Reply> {
  const headers = { [CSRF_HEADER]: csrf, ...(ticket === undefined ? {} : bearer(ticket)) };
  try {
    return await request<Reply>(method, path, { body, headers, patience: PATIENCE_SECONDS });
  } catch (error) {
    if (hasCode(error, "signed-out") || hasCode(error, "csrf")) window.dispatchEvent(new Event(SIGNED_OUT));
    throw error;
  }
}

export const get = <Reply>(path: string) => call<Reply>("GET", path);

export async function loadSession(): Promise<Session> {
  const session = await get<Session>("session");
  csrf = session.account ? session.csrf : "none";
  return session;
}

export const fileAddress = (path: string) => `${API}/${path}`;
