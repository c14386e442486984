import type { Context } from "hono";
import { getCookie, setCookie } from "hono/cookie";

type Purpose = "session" | "browser";

/** Over HTTPS the prefix keeps a neighbouring site on the same domain from planting the cookie. */
function nameOf(purpose: Purpose, { protocol, pathname }: URL): string {
  const prefix = protocol === "http:" ? "" : pathname === "/" ? "__Host-" : "__Secure-";
  return `${prefix}keener-${purpose}`;
}

export function readCookie(c: Context, address: URL, purpose: Purpose): string {
  return getCookie(c, nameOf(purpose, address)) ?? "";
}

export function writeCookie(c: Context, address: URL, purpose: Purpose, value: string, milliseconds: number): void {
  setCookie(c, nameOf(purpose, address), value, {
    path: address.pathname,
    secure: address.protocol === "https:",
    httpOnly: true,
    sameSite: "Strict",
    maxAge: milliseconds / 1000,
  });
}
