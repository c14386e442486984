import type { Source } from "../../formats/options.ts";
import type { Import } from "./types.ts";

/** A mail program's "To" field, pasted, is one line that holds everybody. */
function oneRecipientALine(text: string): string {
  const line = text.trim();
  if (/[\r\n\t]/.test(line)) return text;
  // A name may hold a comma, so a recipient ends only at the first one after its address.
  const recipients = [""];
  for (const part of line.replaceAll('"', "").split(/[,;]/)) {
    const recipient = [recipients.pop(), part.trim()].filter(Boolean).join(", ");
    recipients.push(recipient, ...(part.includes("@") ? [""] : []));
  }
  if (recipients.pop() !== "" || recipients.length < 2) return text;
  return ["id", ...recipients.map((recipient) => `"${recipient}"`)].join("\n");
}

export function sourceOf({ kind, source }: Import): Source {
  if (!("text" in source)) return source;
  const text = kind === "roster" ? oneRecipientALine(source.text) : source.text;
  return { name: "Pasted text", bytes: new TextEncoder().encode(text), limits: source.limits };
}
