import type { MailingInput, MailingKind, MailingPreview } from "../../api/mail.ts";
import type { Issue } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { placeholdersIn } from "../../round/mail/letter.ts";
import { placeholdersOf } from "../../round/mail/templates.ts";
import { isLocal } from "../links.ts";
import { isOneAddress } from "./address.ts";
import { audienceOf, type Recipient, type Scope } from "./audience.ts";
import { writerFor } from "./compose.ts";
import type { OutboxRow } from "./outbox.ts";

/** The kinds of message that say what each kind of mailing would. */
const SAYS_THE_SAME: Record<MailingKind, OutboxRow["kind"][]> = {
  invitation: ["invitation", "link"],
  reminder: ["reminder"],
  result: ["result", "change"],
  change: ["result", "change"],
  supervisors: ["supervisors"],
};

/** Whom a mailing would go to. It never goes to somebody whose last copy is still waiting, so a repeat is harmless. */
export async function recipientsOf(scope: Scope, { kind, onlyNew, only }: MailingInput) {
  const audience = (await audienceOf({ ...scope, only }, kind)).filter(({ isWanted }) => isWanted);
  const earlier = await scope.sql
    .selectFrom("outbox")
    .select(["person_key", "group_id", "address", "status", "queued_at"])
    .where("round_id", "=", scope.round.id)
    .where("kind", "in", SAYS_THE_SAME[kind])
    .where("status", "in", ["waiting", "sent"])
    .orderBy("queued_at")
    .execute();
  const latest = new Map(earlier.map((row) => [row.person_key ?? row.group_id, row]));
  const isWaiting = ({ key }: Recipient) => latest.get(key)?.status === "waiting";
  const hasHad = (recipient: Recipient) => {
    const row = latest.get(recipient.key);
    return isWaiting(recipient) || (row?.address === recipient.address && row.queued_at >= recipient.since);
  };
  return {
    recipients: audience.filter((recipient) => !(onlyNew ? hasHad : isWaiting)(recipient)),
    sentBefore: audience.filter(hasHad).length,
  };
}

export const reachable = (recipients: readonly Recipient[]) =>
  recipients.filter(({ address }) => isOneAddress(address));

function sharedAddresses(recipients: readonly Recipient[]): string[] {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const { address } of recipients) (seen.has(address.toLowerCase()) ? shared : seen).add(address.toLowerCase());
  return [...shared];
}

export function warningsOf({ round, address }: Scope, input: MailingInput, recipients: readonly Recipient[]): Issue[] {
  const { kind, subject = "", text = "" } = input;
  const known = placeholdersOf(kind, round);
  const unknown = new Set(placeholdersIn(`${subject} ${text}`).filter((name) => !known.includes(name)));
  const names = recipients.filter((recipient) => !isOneAddress(recipient.address)).map(({ name }) => name);
  const addresses = sharedAddresses(reachable(recipients));
  const { template } = writerFor(round, input, "");
  const listsStudents =
    recipients.some(({ students }) => students?.length) &&
    placeholdersIn(`${subject} ${input.text ?? template.text}`).includes("students");
  return [
    ...Array.from(unknown, (name) => mailIssue("unknown-placeholder", { name, known })),
    names.length > 0 && mailIssue("mail-unreachable", { count: names.length, names: names.slice(0, 5) }),
    addresses.length > 0 && mailIssue("mail-shared-address", { addresses }),
    (kind === "invitation" || kind === "reminder") && round.phase !== "open" && mailIssue("mail-round-not-open", {}),
    listsStudents && !round.settings.supervisorsSeeResult && mailIssue("mail-lists-students", {}),
    isLocal(address) && mailIssue("mail-links-local", {}),
  ].filter((issue) => issue !== false);
}

export async function previewOf(
  scope: Scope,
  input: MailingInput,
  coordinator: string,
  sample = 0,
): Promise<MailingPreview> {
  const { recipients, sentBefore } = await recipientsOf(scope, input);
  const { template, write } = writerFor(scope.round, input, coordinator);
  const shown = recipients[sample % recipients.length];
  const letter = shown && write(shown);
  return {
    template,
    placeholders: placeholdersOf(input.kind, scope.round),
    recipients: recipients.length,
    count: reachable(recipients).length,
    sentBefore,
    sample: shown
      ? { to: { name: shown.name, address: shown.address }, subject: letter.subject, text: letter.text }
      : null,
    warnings: warningsOf(scope, input, recipients),
  };
}

/** The same messages as a table, for a mail merge. */
export async function mergeRows(scope: Scope, input: MailingInput, coordinator: string): Promise<string[][]> {
  const { recipients } = await recipientsOf(scope, input);
  const { write } = writerFor(scope.round, input, coordinator);
  const extras = placeholdersOf(input.kind, scope.round).filter((name) =>
    ["result", "students", "deadline"].includes(name),
  );
  const rows = recipients.map((recipient) => {
    const { subject, text, values } = write(recipient);
    const { id, name, address, link } = recipient;
    return [id, name, address, link, ...extras.map((extra) => values[extra]), subject, text.trimEnd()];
  });
  return [["id", "name", "email", "link", ...extras, "subject", "message"], ...rows];
}
