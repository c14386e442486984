import { type Catalogue, messagesOf, type Place } from "../catalogue.ts";
import { didYouMean, quote } from "../words.ts";

/** Who or what used a name, as the start of a sentence. */
const USERS = {
  list: ({ person = "" }: Place) => `${quote(person)} lists`,
  holds: ({ person = "" }: Place) => `${quote(person)} holds`,
  seat: ({ person = "" }: Place) => `${quote(person)} has`,
  load: ({ item = "" }: Place) => `${quote(item)} is in`,
  pin: () => "A pin names",
  ban: () => "A ban names",
  allocation: () => "The allocation names",
  set: () => "The set names",
  row: () => "This row names",
};

export type NameUse = keyof typeof USERS;

const unknown =
  <Kind extends "item" | "person" | "group">(kind: Kind) =>
  (facts: Place & Record<Kind, string> & { usedIn?: NameUse }) => {
    const lead = facts.usedIn ? `${USERS[facts.usedIn](facts)} the unknown` : "There is no";
    return `${lead} ${kind} ${quote(facts[kind])}.${didYouMean(facts.suggestion)}`;
  };

export const NAME_ISSUES = {
  "unknown-item": unknown("item"),
  "unknown-person": unknown("person"),
  "unknown-group": unknown("group"),
} satisfies Catalogue;

export const nameIssue = /* @__PURE__ */ messagesOf(NAME_ISSUES);
