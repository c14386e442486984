import { InputError } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { isOneAddress, type Mailbox } from "./address.ts";

export interface MailSettings {
  url: URL;
  from: Mailbox;
  /** 0 for no limit. */
  perMinute: number;
}

const DEFAULT_PER_MINUTE = 600;

function readSender(text: string): Mailbox {
  const [, name = "", address = text] = text.match(/^"?(.*?)"?\s*<(.*)>$/) ?? [];
  if (!isOneAddress(address)) throw new InputError([mailIssue("bad-mail-from", { found: text })]);
  return { name, address };
}

/** Nothing, unless the environment turns mail on. */
export function readMailSettings(env: NodeJS.ProcessEnv): MailSettings | undefined {
  const { KEENER_SMTP_URL: given, KEENER_MAIL_FROM: from, KEENER_MAIL_PER_MINUTE: pace } = env;
  if (!given && !from) return undefined;
  if (!given || !from) {
    throw new InputError([mailIssue("mail-half-set", { missing: given ? "KEENER_MAIL_FROM" : "KEENER_SMTP_URL" })]);
  }
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol)) throw new InputError([mailIssue("bad-smtp-url", {})]);
  if (pace && !/^\d+$/.test(pace)) throw new InputError([mailIssue("bad-mail-pace", { found: pace })]);
  return { url, from: readSender(from.trim()), perMinute: pace ? Number(pace) : DEFAULT_PER_MINUTE };
}
