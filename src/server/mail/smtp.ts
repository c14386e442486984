import { oneLine } from "../../messages/text.ts";
import { isLocal } from "../links.ts";
import { domainOf, isOneAddress } from "./address.ts";
import type { Delivery, Transport } from "./delivery.ts";
import type { MailSettings } from "./settings.ts";

const LONGEST_REPLY = 300;

interface SmtpError extends Error {
  command?: string;
  response?: string;
  responseCode?: number;
}

function deliveryAfter({ command, message, response = message, responseCode }: SmtpError): Delivery {
  const reply = oneLine(response).slice(0, LONGEST_REPLY);
  // 421 closes the connection, and 530 asks us to sign in. Neither is about this message.
  const isAboutMessage = /^(RCPT TO|DATA)$/.test(command ?? "") && responseCode !== 421 && responseCode !== 530;
  if (!isAboutMessage || !responseCode) return { outcome: "server-failed", reply };
  return { outcome: responseCode >= 500 ? "refused" : "deferred", reply };
}

/** One connection, which is kept between messages. The URL's parameters are nodemailer's options. */
async function connect(url: URL) {
  return (await import("nodemailer")).createTransport({
    url: url.href,
    pool: true,
    maxConnections: 1,
    maxMessages: 500,
    // The outbox does the retrying.
    maxRequeues: 0,
    // A password crosses no network in the clear.
    requireTLS: url.username !== "" && !isLocal(url),
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

export function smtpTransport({ url, from }: MailSettings): Transport {
  const transporter = connect(url);
  return {
    send: async ({ id, to, replyTo, subject, text }) =>
      (await transporter)
        .sendMail({
          messageId: `<${id}@${domainOf(from.address)}>`,
          envelope: { from: from.address, to: [to.address] },
          from: { name: from.name || replyTo?.name || "keener", address: from.address },
          // Given as text, an address would be split at its commas.
          to: { name: oneLine(to.name), address: to.address },
          replyTo: replyTo && isOneAddress(replyTo.address) ? replyTo : undefined,
          subject,
          text,
          headers: { "Auto-Submitted": "auto-generated" },
        })
        .then((): Delivery => ({ outcome: "sent" }), deliveryAfter),
    close: async () => (await transporter).close(),
  };
}
