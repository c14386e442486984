import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";
import { quote } from "../words.ts";
import { type Answers, sayWhich } from "./layout.ts";

/** A person, an item or a group, with what a reader would know them by. */
export interface Shown {
  id: string;
  name?: string;
  email?: string;
}

/** It has a choice for each candidate, and a last for none of them. */
export interface WhoIsThis extends Answers<"match"> {
  kind: "person" | "item" | "group";
  entry: Shown;
  /** The likeliest first. */
  candidates: (Shown & { agrees: ("code" | "address" | "name")[] })[];
}

/** `"s01" (Ada Okafor, ada@example.org)`. */
export function inFull({ id, name, email }: Shown): string {
  const others = [name, email].filter((text) => text && text !== id).map((text) => quote(text ?? "").slice(1, -1));
  return others.length > 0 ? `${quote(id)} (${others.join(", ")})` : quote(id);
}

export const SOMETHING_NEW = { person: "somebody new", item: "a new item", group: "a new group" };

function whoIsThis(facts: WhoIsThis, face: Face): string {
  const { kind, entry, candidates } = facts;
  const question = `${inFull(entry)} could be ${candidates.map(inFull).join(", or ")}, or ${SOMETHING_NEW[kind]}.`;
  return question + sayWhich(facts, face);
}

export const IDENTITY_ISSUES = {
  "who-is-this": whoIsThis,
  "anonymous-answers": (_: { option: "idColumn" }, face: Face) =>
    `No column says who answered, so the answers cannot be matched to the people who are listed. Name it with ${face.option("idColumn")}.`,
  "groups-unused": (_: { option: "items" }, face: Face) =>
    `No item is in any of these groups. Give ${face.option("items")} a file with a column "group".`,
  "ambiguous-number": ({ number, ids }: { number: string; ids: string[] }) =>
    `The list has been renumbered, so ${quote(number)} could mean ${ids.map(quote).join(" or ")}. Give a name instead.`,
} satisfies Catalogue;

export const identityIssue = /* @__PURE__ */ messagesOf(IDENTITY_ISSUES);
