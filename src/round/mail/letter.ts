import { oneLine } from "../../messages/text.ts";

export const MAILING_KINDS = ["invitation", "reminder", "result", "change", "supervisors"] as const;

export type MailingKind = (typeof MAILING_KINDS)[number];

/** Plain text. In a template, `{name}` and the like stand for each recipient's own. */
export interface Letter {
  subject: string;
  text: string;
}

export type Values = Readonly<Record<string, string>>;

const PLACEHOLDER = /\{([^{}\s]+)\}/g;

/** Without these a message would miss its point, so they are added to a text that lacks them. */
const ESSENTIAL = ["result", "students", "link"];

export function placeholdersIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name);
}

/** In one pass, so that braces in somebody's name stay as they are. */
export function fill({ subject, text }: Letter, values: Values): Letter {
  const used = placeholdersIn(text);
  const lacking = ESSENTIAL.filter((name) => values[name] && !used.includes(name)).map((name) => `{${name}}`);
  const filled = (template: string) =>
    template.replace(PLACEHOLDER, (whole, name) => (Object.hasOwn(values, name) ? values[name] : whole));
  return { subject: oneLine(filled(subject)), text: `${filled([text.trimEnd(), ...lacking].join("\n\n"))}\n` };
}
