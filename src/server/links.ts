import { InputError } from "../base/errors.ts";
import { servingIssue } from "../messages/issues/serving.ts";

/** The address at which people reach the server, ending in a slash. */
export function parseAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || /[?#;]/.test(url.href)) {
    throw new InputError([servingIssue("bad-public-url", { found: text })]);
  }
  return url.pathname.endsWith("/") ? url : new URL(`${url.href}/`);
}

export function isLocal({ hostname }: URL): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

export function personalLink(address: URL, token: string): string {
  return `${address.href}p#${token}`;
}

export function classLink(address: URL, code: string): string {
  return `${address.href}c#${code}`;
}

export function supervisorLink(address: URL, token: string): string {
  return `${address.href}s#${token}`;
}

export function ticketLink(address: URL, token: string): string {
  return `${address.href}#/join/${token}`;
}
