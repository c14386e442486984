// What a coordinator puts right by hand: a person's details, an id, or two entries that are one.
import { InputError } from "../../base/errors.ts";
import { withId } from "../../formats/merge/former-ids.ts";
import { withStated } from "../../formats/merge/records.ts";
import { isEmail } from "../../formats/tables/vocabulary.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { nameIssue } from "../../messages/issues/names.ts";
import { peopleLog } from "../../messages/log/people.ts";
import type { Standing } from "../../problem/document.ts";
import { tagKey } from "../../problem/tags.ts";
import type { Happening } from "../log.ts";
import { settlePlan } from "../plan.ts";
import type { Plan, RoundItem } from "../state.ts";
import { idsOf, knownOf, packed, standingOf } from "./details.ts";
import { amended, type Lists, type Member, newMember, type Revision } from "./lists.ts";
import { changedIds, renameItems, renamePairs } from "./renaming.ts";

export interface PersonDetails {
  /** Corrects the id. The former one goes on naming the person in requests. */
  id?: string;
  name?: string;
  email?: string;
  /** Such as a programme or a year. */
  tags?: string[];
  /** 1 comes first, and null last. */
  priority?: number | null;
  exempt?: boolean;
  withdrawn?: boolean;
}

const NOTHING_ELSE = { renamedItems: new Map<string, string>(), consequences: [] };

function requireFreeId(people: readonly Member[], id: string): void {
  if (people.some((person) => person.id === id)) {
    throw new InputError([importIssue("person-id-taken", { path: "id", person: id })]);
  }
}

function withDetails(person: Member, details: PersonDetails): Member {
  const { id = person.id, name = person.name, email = person.email, priority } = details;
  const tags = details.tags && [...new Map(details.tags.map((tag) => [tagKey(tag), tag])).values()];
  const known = knownOf(person);
  const own = known.own?.filter((field) => (details[field] ?? person[field]) === person[field]);
  return amended(person, {
    id,
    name,
    email,
    known: packed({ ...known, formerIds: withId(idsOf(person), id).formerIds, own }),
    standing: packed(withStated<Standing>(standingOf(person), { tags, priority })),
    exempt: (details.exempt ?? person.exempt) ? 1 : 0,
    withdrawn: (details.withdrawn ?? person.withdrawn) ? 1 : 0,
  });
}

export function addPerson({ plan, people }: Lists, key: string, details: PersonDetails & { id: string }): Revision {
  const { id, email } = details;
  requireFreeId(people, id);
  const person = withDetails(newMember(key, id), { ...details, email: email || (isEmail(id) ? id : "") });
  const log: Happening[] = [{ kind: "person", person: key, ...peopleLog("person-added", {}) }];
  return { ...NOTHING_ELSE, plan, people: [...people, person], log };
}

export function changePerson(lists: Lists, before: Member, details: PersonDetails): Revision {
  const after = withDetails(before, details);
  const differs = (...fields: (keyof Member)[]) => fields.some((field) => before[field] !== after[field]);
  if (differs("id")) requireFreeId(lists.people, after.id);
  const entries = [
    differs("id") && peopleLog("person-id-corrected", {}),
    differs("name", "email") && peopleLog("person-contact-changed", {}),
    differs("standing") && peopleLog("person-standing-changed", {}),
    differs("exempt") && peopleLog("person-exempted", { is: after.exempt === 1 }),
    differs("withdrawn") && peopleLog("person-withdrawn", { is: after.withdrawn === 1 }),
  ].filter((entry) => entry !== false);
  return {
    ...NOTHING_ELSE,
    plan: renamePairs(lists.plan, "person", changedIds([before], [after])),
    people: lists.people.map((person) => (person.key === before.key ? after : person)),
    log: entries.map((entry) => ({ kind: "person", person: before.key, ...entry })),
  };
}

/** `kept` keeps what they have, and takes the rest from `other`. Of two answers, the later counts. */
export function mergePeople(lists: Lists, kept: Member, other: Member): Revision {
  if (kept.key === other.key) throw new InputError([importIssue("merge-with-itself", {})]);
  const [ours, theirs] = [knownOf(kept), knownOf(other)];
  const { statement, answered_at, answered_by } = (other.answered_at ?? "") > (kept.answered_at ?? "") ? other : kept;
  const email = kept.email || other.email;
  const aliases = new Set([...(ours.aliases ?? []), ...(theirs.aliases ?? []), other.email || email]);
  aliases.delete(email);
  const formerIds = [...(ours.formerIds ?? []), ...(theirs.formerIds ?? []), other.id].filter((id) => id !== kept.id);
  const merged = amended(kept, {
    name: kept.name || other.name,
    email,
    holds: kept.holds ?? other.holds,
    standing: packed({ ...standingOf(other), ...standingOf(kept) }),
    known: packed({ ...ours, aliases: [...aliases], formerIds }),
    exempt: kept.exempt || other.exempt,
    withdrawn: kept.withdrawn && other.withdrawn,
    statement,
    answered_at,
    answered_by,
  });
  const people = lists.people
    .filter(({ key }) => key !== other.key)
    .map((each) => (each.key === kept.key ? merged : each));
  const wanted = renamePairs(lists.plan, "person", new Map([[other.id, kept.id]]));
  const isLost = kept.statement !== null && other.statement !== null && kept.statement !== other.statement;
  const dropped = statement === kept.statement ? other : kept;
  return {
    ...NOTHING_ELSE,
    plan: settlePlan(wanted, wanted, people).plan,
    people,
    consequences: isLost ? [importIssue("merge-drops-answer", { person: dropped.id })] : [],
    log: [{ kind: "person", person: kept.key, ...peopleLog("people-merged", {}) }],
  };
}

/** Every id that names an item, or once did. */
export function itemIdsInUse({ items, removed = [] }: Plan): Set<string> {
  return new Set([...items.flatMap(({ id, formerIds = [] }) => [id, ...formerIds]), ...removed.map(({ id }) => id)]);
}

function itemCalled({ items }: Plan, name: string): RoundItem {
  const item = items.find(({ id, formerIds }) => id === name || formerIds?.includes(name));
  if (!item) throw new InputError([nameIssue("unknown-item", { item: name })]);
  return item;
}

function withItemAs(lists: Lists, former: string, item: RoundItem, entry: Omit<Happening, "kind">): Revision {
  const renamedItems = new Map(former === item.id ? [] : [[former, item.id]]);
  const { plan, people } = renameItems(lists, renamedItems);
  const wanted = { ...plan, items: plan.items.map((each) => (each.id === item.id ? item : each)) };
  const log: Happening[] = renamedItems.size > 0 ? [{ kind: "round", ...entry }] : [];
  return { plan: settlePlan(wanted, wanted, people).plan, people, renamedItems, consequences: [], log };
}

export function correctItemId(lists: Lists, name: string, id: string): Revision {
  const { code, ...item } = itemCalled(lists.plan, name);
  if (id !== item.id && !item.formerIds?.includes(id) && itemIdsInUse(lists.plan).has(id)) {
    throw new InputError([importIssue("item-id-taken", { path: "id", item: id })]);
  }
  return withItemAs(lists, item.id, withId(item, id), peopleLog("item-id-corrected", { from: item.id, to: id }));
}

/** The kept item keeps what it has, its seats included, and takes the rest from the other. */
export function mergeItems(lists: Lists, keptName: string, otherName: string): Revision {
  const [kept, other] = [itemCalled(lists.plan, keptName), itemCalled(lists.plan, otherName)];
  if (kept === other) throw new InputError([importIssue("merge-with-itself", {})]);
  const aliases = [kept.aliases, other.aliases, other.label].flatMap((names) => names ?? []);
  const formerIds = [kept.formerIds, other.formerIds, other.id].flatMap((ids) => ids ?? []);
  const { label: _, ...details } = other;
  const item = { ...details, ...kept, ...(aliases.length > 0 && { aliases: [...new Set(aliases)] }), formerIds };
  return withItemAs(lists, other.id, item, peopleLog("items-merged", { from: other.id, to: kept.id }));
}
