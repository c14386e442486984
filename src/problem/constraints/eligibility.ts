import { firstFew, groupBy, sortedById } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { nearest } from "../../base/nearest.ts";
import type { Message } from "../../messages/catalogue.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { problemNote } from "../../messages/notes/problem.ts";
import { expand, type ItemDocument, type ProblemDocument, type RosterEntry } from "../document.ts";
import { NONE, type Problem } from "../problem.ts";
import { standingsOf } from "../standing.ts";
import { isOpenTo, tagKey, tagKeys } from "../tags.ts";
import { type Field, ID_SCHEMA, orNull } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

const MOST_TAGS_NOTED = 10;

function tagList(description: string): Field {
  return orNull({
    schema: { description, type: "array", maxItems: LIMITS.items, items: ID_SCHEMA },
    since: 2,
    inspect(value, part, inspector) {
      if (!Array.isArray(value)) return inspector.expected(part, "tags", value);
      for (const tag of inspector.list(part, value, LIMITS.items)) inspector.id({ ...part, field: "tag" }, tag);
    },
  });
}

const statedItems = ({ items }: ProblemDocument) => items.map((item) => expand<ItemDocument>(item));

/** A tag on an item that nobody has is probably a typo. */
function tagNotes(document: ProblemDocument): Message[] {
  const everybody = [...document.people, ...(document.roster ?? []).map((entry) => expand<RosterEntry>(entry))];
  const spellings = new Set(everybody.flatMap(({ tags }) => tags ?? []));
  const restricted = sortedById(statedItems(document).filter(({ openTo }) => openTo?.length));
  if (spellings.size === 0) return [problemNote("nobody-has-tags", firstFew(restricted.map(({ id }) => id)))];
  const held = new Set(tagKeys([...spellings]));
  const uses = restricted.flatMap(({ id, openTo = [] }) => openTo.map((tag) => ({ id, tag })));
  const strange = groupBy(uses, ({ tag }) => (held.has(tagKey(tag)) ? undefined : tagKey(tag)));
  return [...strange.values()].slice(0, MOST_TAGS_NOTED).map((ofTag) => {
    const { tag } = ofTag[0];
    const suggestion = nearest(tag, [...spellings].sort());
    return problemNote("tag-of-nobody", { tag, suggestion, ...firstFew([...new Set(ofTag.map(({ id }) => id))]) });
  });
}

function listNotes({ people, items, options }: Problem): Message[] {
  const closedTo = people.flatMap((person, index) => {
    if (person.pin !== NONE || person.bans.size === 0) return [];
    const closed = person.listed.filter((item) => !isOpenTo(items[item], person));
    const hasNothing = options.start[index] === options.start[index + 1];
    return closed.length > 0 ? { id: person.id, closed, hasNothing } : [];
  });
  const listers = sortedById(closedTo);
  const { count, first } = firstFew(listers);
  const named = first.map(({ id, closed }) => ({ person: id, items: Array.from(closed, (item) => items[item].id) }));
  const stranded = listers.filter(({ hasNothing }) => hasNothing).map(({ id }) => id);
  const overridden = sortedById(
    people.filter((person) => person.pin !== NONE && !person.isKept && !isOpenTo(items[person.pin], person)),
  ).map(({ id, pin }) => ({ person: id, item: items[pin].id }));
  return [
    count > 0 && problemNote("listed-not-open", { count, first: named }),
    stranded.length > 0 && problemNote("nothing-open", firstFew(stranded)),
    overridden.length > 0 && problemNote("pinned-not-open", firstFew(overridden)),
  ].filter((note) => note !== false);
}

/** It acts as bans on everybody else would, and a pin overrides it. */
export const eligibility: ConstraintKind = {
  fields: {
    item: { openTo: tagList("It may go only to people who have one of these tags. Without any it is open to all.") },
    person: { tags: tagList("Such as a programme or a year. Tags match whatever their case.") },
  },
  example: ({ items }) => firstWith(items, ({ openTo }) => openTo.length > 0),
  digest(document) {
    const restricted = sortedById(statedItems(document).filter(({ openTo }) => openTo?.length));
    if (restricted.length === 0) return {};
    const openTo = restricted.map((item) => [item.id, tagKeys(item.openTo)] as const);
    const asked = new Set(openTo.flatMap(([, keys]) => keys));
    const standingOf = standingsOf(document);
    const tags = sortedById(document.people).map((person) =>
      tagKeys(standingOf(person).tags).filter((tag) => asked.has(tag)),
    );
    return { ofProblem: { openTo, tags } };
  },
  breaches({ document, people, items, personIndex }, allocation) {
    const stated = new Map(statedItems(document).map(({ id, openTo }) => [id, openTo ?? []]));
    return [...personIndex].flatMap(([person, index]) => {
      const item = items[allocation[index]];
      if (!item || allocation[index] === people[index].pin || isOpenTo(item, people[index])) return [];
      return constraintIssue("not-eligible", { person, item: item.id, openTo: stated.get(item.id) ?? [] });
    });
  },
  notes(problem) {
    const empty = statedItems(problem.document).flatMap(({ id, openTo }) => (openTo?.length === 0 ? id : []));
    const notes = empty.length > 0 ? [problemNote("open-to-empty", firstFew(empty.sort()))] : [];
    const isUsed = problem.items.some(({ openTo }) => openTo.length > 0);
    return isUsed ? [...notes, ...tagNotes(problem.document), ...listNotes(problem)] : notes;
  },
};
