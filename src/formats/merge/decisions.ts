// A user's answer to "who is this?" is one word, so that it can be given in a command, a script or a form.
// "person:s9=s1" says that the file's s9 is the s1 who is known already, and "person:s9=" that they are somebody new.
import { identityIssue, inFull, SOMETHING_NEW, type WhoIsThis } from "../../messages/issues/identity.ts";

export type Decisions = string | readonly string[];

type Kind = WhoIsThis["kind"];

export function askWho(facts: Pick<WhoIsThis, "kind" | "entry" | "candidates"> & { file?: string; row?: number }) {
  const { kind, entry, candidates } = facts;
  const choiceOf = (known: string) => `${kind}:${entry.id.replace(/[\\=]/g, "\\$&")}=${known}`;
  return identityIssue("who-is-this", {
    ...facts,
    option: "match",
    choices: [...candidates.map(({ id }) => choiceOf(id)), choiceOf("")],
    labels: [...candidates.map(inFull), SOMETHING_NEW[kind]],
  });
}

/** The known id for each given one, or "" for none. A later answer overrules an earlier one. */
export function decisionsIn(decisions: Decisions = [], kind: Kind): Map<string, string> {
  const pairs = [decisions].flat().flatMap((choice) => {
    const [, of, given, known] = /^(\w+):((?:\\.|[^\\=])+)=(.*)$/s.exec(choice) ?? [];
    return of === kind ? [[given.replace(/\\(.)/gs, "$1"), known] as const] : [];
  });
  return new Map(pairs);
}
