import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";
import { countOf, didYouMean, listOf, quote, someOf } from "../words.ts";

const MOST_NAMED = 10;

const REQUESTS = { previous: "a previous result", order: "a priority order", start: "a starting rule" };

type Holding = { person: string; item: string };

export const RULE_ISSUES = {
  "unknown-rule": ({ name, known, suggestion }: { name: string; known: readonly string[]; suggestion?: string }) =>
    `There is no rule ${quote(name)}.${didYouMean(suggestion) || ` The rules are ${listOf(known)}.`}`,
  "request-refused": ({ rule, part, able }: { rule: string; part: keyof typeof REQUESTS; able: readonly string[] }) =>
    `${rule} cannot take ${REQUESTS[part]}. Only ${listOf(able)} can.`,
  "move-up-without-previous": (_: object, face: Face) =>
    `Moving people up needs the result that they move up from. Give it with ${face.option("previous")}.`,
  "no-rules-to-compare": (_: object) => "Name at least one rule to compare, in a list.",
  "not-compared-in-time": ({ rule }: { rule: string }) => `${rule} was not run, since the time was up.`,
  "ratings-needed": ({ rule, people }: { rule: string; people: readonly string[] }) =>
    `${rule} needs ratings, and cannot take the ranking given by ${someOf(people, 5)}.`,
  "ties-with-crossing-groups": ({ rule }: { rule: string }) =>
    `${rule} cannot take ties together with group limits that overlap or have unequal loads.`,
  "crossing-groups": ({ rule }: { rule: string }) => `${rule} cannot take groups that overlap or have unequal loads.`,
  "unknown-start": ({ found }: { found: string }) =>
    `priority-swap starts from random-priority or probabilistic-serial, not ${quote(found)}.`,
  "order-not-ids": (_: object) => "The priority order must be a list of people's ids, as text.",
  "order-names-stranger": ({ person, suggestion }: { person: string; suggestion?: string }) =>
    `The priority order names ${quote(person)}, who is not among the people.${didYouMean(suggestion)}`,
  "order-repeats": ({ person }: { person: string }) => `The priority order names ${quote(person)} more than once.`,
  "order-leaves-out": ({ people }: { people: readonly string[] }) =>
    `The priority order leaves out ${someOf(people, MOST_NAMED)}.`,
  "holdings-needed": ({ rule }: { rule: string }) =>
    `${rule} needs the item that each person now holds ("holds"). None is given for anybody.`,
  "holds-but-pinned": ({ person, item, pin }: Holding & { pin: string }) =>
    `${quote(person)} holds ${quote(item)} but is pinned to ${quote(pin)}.`,
  "holds-but-banned": ({ person, item }: Holding) => `${quote(person)} holds ${quote(item)} but is banned from it.`,
  "holds-but-not-eligible": ({ person, item }: Holding) =>
    `${quote(person)} holds ${quote(item)}, which is not open to them.`,
  "holds-but-unlisted": ({ person, item }: Holding) =>
    `${quote(person)} holds ${quote(item)} but does not list it. Add it to their list, last if need be.`,
  "held-by-too-many": ({ item, capacity, people }: { item: string; capacity: number; people: readonly string[] }) =>
    `${quote(item)} has ${countOf(capacity, "seat")} but is held by ${someOf(people, MOST_NAMED)}.`,
} satisfies Catalogue;

export const ruleIssue = /* @__PURE__ */ messagesOf(RULE_ISSUES);
