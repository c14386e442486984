import type { Issue } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";

export interface Mailbox {
  name: string;
  address: string;
}

const ATOM = "[\\p{L}\\p{M}\\p{N}#$&'*+/=?^_`{|}~-]+";
const LABEL = "[\\p{L}\\p{M}\\p{N}-]+";
const DOMAIN = `${LABEL}(\\.${LABEL})*`;
/** Narrower than RFC 5322: no quotes, comments, lists or routes, any of which could lead to another mailbox. */
const ADDRESS = new RegExp(`^${ATOM}(\\.${ATOM})*@${DOMAIN}$`, "u");

export function isOneAddress(text: string): boolean {
  return text.length < 255 && ADDRESS.test(text);
}

/** Why nothing can be sent to it, if that is so. */
export function addressIssue(address: string): Issue | undefined {
  if (isOneAddress(address)) return undefined;
  return address ? mailIssue("bad-mail-address", { found: address }) : mailIssue("no-mail-address", {});
}

export function domainOf(address: string): string {
  return address.slice(address.lastIndexOf("@") + 1);
}
