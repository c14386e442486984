import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Plan } from "../../api/rounds.ts";
import { InputError } from "../../base/errors.ts";
import { countOf, listOf, quote } from "../../messages/words.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import { validateProblem } from "../../problem/validate.ts";
import type { Happening } from "../../round/log.ts";
import { rankingOf } from "../answers/statement.ts";
import { type PersonRow, statementOf } from "../people/store.ts";
import type { Edit } from "./edit.ts";
import { updateRound } from "./store.ts";

const pairs = z.array(z.strictObject({ person: z.string(), item: z.string() }));

/** Only the shapes: `settlePlan` judges the values, in the words that the command uses. */
export const planInput = z
  .strictObject({
    items: z.array(
      z.strictObject({
        id: z.string(),
        capacity: z.number().optional(),
        min: z.number().optional(),
        mayClose: z.boolean().optional(),
        // A record would lose a group called __proto__.
        groups: z.custom<Record<string, number>>().optional(),
        label: z.string().optional(),
        description: z.string().optional(),
        aliases: z.array(z.string()).optional(),
      }),
    ),
    groups: z.array(z.strictObject({ id: z.string(), capacity: z.number() })),
    pins: pairs,
    bans: pairs,
  })
  .partial();

export function pairKey({ person, item }: PersonAndItem): string {
  return JSON.stringify([person, item]);
}

export interface Changes<Entry> {
  added: Entry[];
  changed: Entry[];
  removed: Entry[];
}

export function changesOf<Entry>(
  before: readonly Entry[],
  after: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Changes<Entry> {
  const earlier = new Map(before.map((entry) => [keyOf(entry), entry]));
  const later = new Set(after.map(keyOf));
  return {
    added: after.filter((entry) => !earlier.has(keyOf(entry))),
    changed: after.filter((entry) => !isDeepStrictEqual(earlier.get(keyOf(entry)) ?? entry, entry)),
    removed: before.filter((entry) => !later.has(keyOf(entry))),
  };
}

export function idOf({ id }: { id: string }): string {
  return id;
}

function requireSensiblePins({ pins, bans }: Plan): void {
  const banned = new Set(bans.map(pairKey));
  const pinOf = new Map(pins.map(({ person, item }) => [person, item]));
  const issues = pins.flatMap((pin) => {
    const [person, item, other] = [quote(pin.person), quote(pin.item), pinOf.get(pin.person) ?? pin.item];
    if (other !== pin.item) return { ...pin, message: `${person} is pinned to both ${item} and ${quote(other)}.` };
    return banned.has(pairKey(pin)) ? { ...pin, message: `${person} is both pinned to and banned from ${item}.` } : [];
  });
  if (issues.length > 0) throw new InputError(issues);
}

function consequencesOf(before: Plan, removed: ReadonlySet<string>, people: readonly PersonRow[]): string[] {
  if (removed.size === 0) return [];
  const lists = new Map<string, number>();
  for (const person of people) {
    for (const item of rankingOf(statementOf(person) ?? {}).flat()) lists.set(item, (lists.get(item) ?? 0) + 1);
  }
  return [...removed].flatMap((item) => {
    const ties = [...before.pins, ...before.bans].filter((pair) => pair.item === item).length;
    const listed = lists.get(item) ?? 0;
    return [
      listed > 0 &&
        `${quote(item)} is on ${countOf(listed, "person's list", "people's lists")}, and will be passed over there.`,
      ties > 0 && `${quote(item)} has ${countOf(ties, "pin or ban", "pins or bans")}, which will be removed with it.`,
    ].filter((sentence) => sentence !== false);
  });
}

/** The plan as it would be stored, and what the coordinator should know first. It throws if the plan is invalid. */
export function settlePlan(
  before: Plan,
  wanted: Plan,
  people: readonly PersonRow[],
): { plan: Plan; consequences: string[] } {
  const removed = new Set(changesOf(before.items, wanted.items, idOf).removed.map(idOf));
  const kept = (list: readonly PersonAndItem[]) => [
    ...new Map(list.filter(({ item }) => !removed.has(item)).map((pair) => [pairKey(pair), pair])).values(),
  ];
  const plan = { ...wanted, pins: kept(wanted.pins), bans: kept(wanted.bans) };
  validateProblem({ ...plan, people: [], roster: people.map(idOf) });
  requireSensiblePins(plan);
  return { plan, consequences: consequencesOf(before, removed, people) };
}

function describeEntries(noun: string, changes: Changes<{ id: string }>): Happening[] {
  const verbs = { added: "Added", changed: "Changed", removed: "Removed" };
  return (["added", "changed", "removed"] as const).flatMap((how) => {
    const names = changes[how].map(({ id }) => quote(id));
    return names.length === 0
      ? []
      : { kind: "round", message: `${verbs[how]} ${countOf(names.length, noun)}: ${listOf(names, 5)}.` };
  });
}

function describePairs(
  noun: string,
  { added, removed }: Changes<PersonAndItem>,
  people: readonly PersonRow[],
): Happening[] {
  const keyOf = new Map(people.map(({ id, key }) => [id, key]));
  const describe =
    (verb: string) =>
    ({ person, item }: PersonAndItem): Happening => ({
      kind: "person",
      message: `${verb} ${noun} ${quote(item)}.`,
      person: keyOf.get(person),
    });
  return [...removed.map(describe("Removed")), ...added.map(describe("Added"))];
}

export async function savePlan({ sql, round, log }: Edit, plan: Plan, people: readonly PersonRow[]): Promise<void> {
  const before = round.plan;
  if (isDeepStrictEqual(plan, before)) return;
  await updateRound(sql, round.id, { plan });
  [
    ...describeEntries("item", changesOf(before.items, plan.items, idOf)),
    ...describeEntries("group", changesOf(before.groups, plan.groups, idOf)),
    ...describePairs("a pin to", changesOf(before.pins, plan.pins, pairKey), people),
    ...describePairs("a ban from", changesOf(before.bans, plan.bans, pairKey), people),
  ].forEach(log);
}
