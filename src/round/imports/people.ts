// What a roster, or the names beside uploaded answers, does to a round's people.
import type { PersonRecord, PersonRecords } from "../../formats/extract/records.ts";
import { claimId, withId } from "../../formats/merge/former-ids.ts";
import { match } from "../../formats/merge/match.ts";
import { describePerson, withStated } from "../../formats/merge/records.ts";
import { matchRespondents } from "../../formats/merge/respondents.ts";
import { codeKey, counterTest, looksLikeCode, nameKey } from "../../formats/merge/traits.ts";
import type { StatedProblem } from "../../formats/stated-problem.ts";
import { isEmail } from "../../formats/tables/vocabulary.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { importNote } from "../../messages/notes/imports.ts";
import type { Standing } from "../../problem/document.ts";
import { describeMember, idsOf, knownOf, packed, standingOf } from "../people/details.ts";
import { amended, LONGEST_NAME, type Member, newMember, ONE_LINE } from "../people/lists.ts";
import type { Importing } from "./types.ts";

/** A student number or a username makes a better id than an address, and that a better one than a name. */
function gradeOf({ id, name }: { id: string; name?: string | null }): number {
  if (isEmail(id)) return 1;
  return looksLikeCode(id) || (name && name !== id && !id.includes(" ")) ? 2 : 0;
}

/** Whether the person should go by the record's id from now on. */
function takesId(person: Member, record: PersonRecord, isForm: boolean, isCount: (id: string) => boolean): boolean {
  const { own = [], aliases = [], formerIds = [] } = knownOf(person);
  if (record.id === person.id || formerIds.includes(record.id)) return false;
  if (codeKey(record.id) === codeKey(person.id)) return !isForm && own.includes("id");
  if (isCount(person.id)) return !isForm && gradeOf(record) === 2;
  const gain = gradeOf(record) - gradeOf(person);
  if (isForm || gain !== 0) return gain > 0;
  return own.includes("id") || !aliases.includes(record.id);
}

/** A list overrules a form, whichever comes first. A blank cell clears an address that a list gave, but no name. */
function contactOf(person: Member, record: PersonRecord, isForm: boolean) {
  const own = new Set(knownOf(person).own);
  const isNamedById = !person.name && nameKey(record.name ?? "") === nameKey(person.id);
  const contact = { name: isNamedById ? person.id : person.name, email: person.email };
  const given = { name: record.name, email: record.email || (isEmail(record.id) ? record.id : record.email) };
  if (isNamedById && own.has("id")) own.add("name");
  if (!isForm) own.delete("id");
  for (const field of ["name", "email"] as const) {
    const value = given[field];
    if (value === null && field === "email" && !isForm && !own.has(field)) contact.email = "";
    if (!value || (isForm && contact[field] && !own.has(field))) continue;
    contact[field] = value;
    if (isForm) own.add(field);
    else own.delete(field);
  }
  return { ...contact, own: [...own].sort() };
}

/** `number` is that of the record's row, where its list has such numbers. */
function withRecord(person: Member, record: PersonRecord, id: string, isForm: boolean, number?: string): Member {
  const known = knownOf(person);
  const { name, email, own } = contactOf(person, record, isForm);
  const shown = new Set([id, name, email, number].map((text) => text?.toLowerCase()));
  const ownAddress = known.own?.includes("email") ? person.email : "";
  const aliases = [
    ...(known.aliases ?? []),
    record.id,
    record.code,
    ...record.aliases,
    record.email,
    ownAddress,
  ].filter((text): text is string => Boolean(text) && !shown.has(text?.toLowerCase()));
  const latestNumber = (!isForm && number) || known.number;
  return amended(person, {
    id,
    name: name === id ? "" : name,
    email,
    known: packed({
      aliases: [...new Set(aliases)].sort(),
      formerIds: withId(idsOf(person), id).formerIds,
      number: latestNumber === id ? undefined : latestNumber,
      own,
    }),
    standing: packed(withStated<Standing>(standingOf(person), { tags: record.tags, priority: record.priority })),
  });
}

function requireStorable({ file, records }: PersonRecords, { log }: Importing): void {
  for (const { id, name, email, row } of records) {
    if ([id, name, email].every((text) => !text || (text.length <= LONGEST_NAME && ONE_LINE.test(text)))) continue;
    log.fault(importIssue("person-not-storable", { file, row, person: id, longest: LONGEST_NAME }));
  }
}

/** The round's people with those of the list, and each record's place among them. `form` is where they answered. */
export function withPeople(
  before: readonly Member[],
  list: PersonRecords,
  importing: Importing,
  form?: StatedProblem,
): { people: Member[]; places: number[] } {
  const { file, records } = list;
  const { log, options, replace, stamps } = importing;
  const isForm = form !== undefined;
  requireStorable(list, importing);
  const [rows, known] = [records.map(describePerson), before.map(describeMember)];
  const isOfSameKind = (index: number) => isForm === Boolean(knownOf(before[index]).own?.includes("id"));
  const isUnanswered = (index: number) => !isForm && before[index].statement === null;
  const matching = { file, decisions: options.match, isWhole: replace, isOfSameKind, isUnanswered };
  const matches = form
    ? matchRespondents(form, known, matching, log, rows)
    : match(rows, known, { ...matching, kind: "person" }, log);

  const [isCount, isRowNumber] = [counterTest(before), counterTest(rows)];
  const renames = (at: number) =>
    !isRowNumber(records[at].id) && takesId(before[matches[at] as number], records[at], isForm, isCount);
  const renamed = new Set(matches.filter((index, at) => index !== undefined && renames(at)));
  const taken = new Set(before.filter((_, index) => !renamed.has(index)).map(({ id }) => id));
  const people = [...before];
  const places = records.map((record, at) => {
    const [index, number] = [matches[at], [record.id, record.code ?? "", ...record.aliases].find(isRowNumber)];
    if (index !== undefined) {
      const id = renamed.has(index) ? claimId(taken, [record.id, before[index].id]) : before[index].id;
      people[index] = withRecord(before[index], record, id, isForm, number);
      return index;
    }
    const person = newMember(stamps.newKey(), claimId(taken, [record.id, record.email, record.name]));
    if (isForm) person.known = packed({ own: ["id"] });
    return people.push(withRecord(person, record, person.id, isForm, number)) - 1;
  });
  const stillNamed = places.flatMap((place, at) =>
    records[at].name === null && people[place].name ? people[place].id : [],
  );
  if (!isForm && stillNamed.length > 0) log.note(importNote("names-kept", { people: stillNamed }));
  return { people, places };
}
