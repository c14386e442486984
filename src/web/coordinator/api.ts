import type { Session } from "../../api/accounts.ts";
import { API, CSRF_HEADER } from "../../api/http.ts";
import { bearer, hasCode, type Method, request } from "../ui/http.ts";
import { saveFile } from "../ui/save-file.ts";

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

/** Saves the file that a POST gives. */
export async function downloadReply(path: string, body: unknown): Promise<void> {
  const options = { method: "POST", headers: { [CSRF_HEADER]: csrf }, body: JSON.stringify(body) };
  const response = await fetch(fileAddress(path), options).catch(() => undefined);
  // Asking again in the usual way throws the usual error.
  if (!response?.ok) return call("POST", path, body);
  const [, name] = response.headers.get("content-disposition")?.split("UTF-8''") ?? [];
  saveFile(decodeURIComponent(name), new Uint8Array(await response.arrayBuffer()));
}
