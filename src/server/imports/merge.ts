import type { ImportPreview, ImportRequest } from "../../api/imports.ts";
import type { Plan } from "../../api/rounds.ts";
import { InputError } from "../../base/errors.ts";
import { countOf, listOf, quote } from "../../messages/words.ts";
import { type Changes, changesOf, idOf, pairKey } from "../../round/changes.ts";
import { settlePlan } from "../../round/plan.ts";
import { LONGEST_NAME, line } from "../http/request.ts";
import { newPerson, nextPosition, type PersonRow, withStatement } from "../people/store.ts";
import type { StoredRound } from "../rounds/store.ts";
import type { Reading, UploadedPerson } from "../tasks/upload.ts";

/** The limit of a group that an item names before anybody has set one. */
const NO_LIMIT = 9999;

export interface Merged extends Pick<ImportPreview, "notes" | "consequences" | "counts"> {
  plan: Plan;
  people: PersonRow[];
  /** Those of `people` that are new or differ. */
  touched: PersonRow[];
}

function mergeList<Entry extends object>(
  before: readonly Entry[],
  given: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Entry[] {
  const entries = new Map(before.map((entry) => [keyOf(entry), entry]));
  // Through JSON, so that a field that was not given overwrites nothing.
  for (const entry of given)
    entries.set(keyOf(entry), { ...entries.get(keyOf(entry)), ...JSON.parse(JSON.stringify(entry)) });
  return [...entries.values()];
}

function mergePlan(before: Plan, reading: Reading, { kind, replace }: ImportRequest): { plan: Plan; notes: string[] } {
  const kept = replace && kind in before ? { ...before, [kind]: [] } : before;
  const items = mergeList(kept.items, reading.items ?? [], idOf);
  const groups = mergeList(kept.groups, reading.groups ?? [], idOf);
  const repinned = new Set(reading.pins?.map(({ person }) => person));
  const limited = new Set(groups.map(idOf));
  const unlimited = [...new Set(items.flatMap((item) => Object.keys(item.groups ?? {})))].filter(
    (id) => !limited.has(id),
  );
  const unseated = items.filter(({ capacity }) => capacity === undefined).map(({ id }) => quote(id));
  const notes = [
    unlimited.length > 0 &&
      `No limit is given for ${listOf(unlimited.map(quote), 5)}, so it stands at ${NO_LIMIT} until you set one.`,
    kind === "items" &&
      unseated.length > 0 &&
      unseated.length < items.length &&
      `No seats are given for ${listOf(unseated, 5)}, which will have 1 each until you set them.`,
  ];
  return {
    plan: {
      items,
      groups: [...groups, ...unlimited.map((id) => ({ id, capacity: NO_LIMIT }))],
      pins: [...kept.pins.filter(({ person }) => !repinned.has(person)), ...(reading.pins ?? [])],
      bans: mergeList(kept.bans, reading.bans ?? [], pairKey),
    },
    notes: notes.filter((note) => typeof note === "string"),
  };
}

function requireStorable(people: readonly UploadedPerson[]): void {
  const issues = people
    .filter(({ id, name, email, holds }) =>
      [id, name, email, holds].some((text) => text && !line.safeParse(text).success),
    )
    .map(({ id }) => ({
      person: id,
      message: `The id, name and address of ${quote(id)} must each be one line of at most ${LONGEST_NAME} characters.`,
    }));
  if (issues.length > 0) throw new InputError(issues);
}

function mergePeople(
  round: string,
  before: readonly PersonRow[],
  given: readonly UploadedPerson[],
  replace = false,
): PersonRow[] {
  requireStorable(given);
  const people = new Map(before.map((person) => [person.id, replace ? { ...person, withdrawn: 1 as const } : person]));
  let position = nextPosition(before);
  for (const { id, name, email, holds, statement } of given) {
    const known = people.get(id) ?? newPerson(round, position++, { id });
    const person = {
      ...known,
      name: name || known.name,
      email: email || known.email,
      holds: holds ?? known.holds,
      withdrawn: replace ? 0 : known.withdrawn,
    };
    people.set(id, statement === undefined ? person : withStatement(person, statement, "upload"));
  }
  return [...people.values()];
}

function consequencesFor(before: readonly PersonRow[], changed: readonly PersonRow[]): string[] {
  const earlier = new Map(before.map((person) => [person.key, person]));
  const sentence = (what: string, applies: (was: PersonRow, is: PersonRow) => boolean) => {
    const names = changed.filter((is) => applies(earlier.get(is.key) ?? is, is)).map(({ id }) => quote(id));
    return names.length === 0
      ? []
      : [`${countOf(names.length, "person", "people")} will ${what}: ${listOf(names, 10)}.`];
  };
  return [
    ...sentence("be withdrawn", (was, is) => is.withdrawn > was.withdrawn),
    ...sentence("no longer be withdrawn", (was, is) => is.withdrawn < was.withdrawn),
    ...sentence("have their saved answer replaced", (was, is) => was.statement !== null && is.saves > was.saves),
  ];
}

function planChanges(kind: "items" | "groups" | "pins" | "bans", before: Plan, after: Plan): Changes<unknown> {
  return kind === "items" || kind === "groups"
    ? changesOf<{ id: string }>(before[kind], after[kind], idOf)
    : changesOf(before[kind], after[kind], pairKey);
}

/** The round as an upload would leave it. It throws if that would be invalid. */
export function merge(
  round: StoredRound,
  before: readonly PersonRow[],
  reading: Reading,
  request: ImportRequest,
): Merged {
  const { kind, replace } = request;
  const people = reading.people ? mergePeople(round.id, before, reading.people, replace) : [...before];
  const wanted = mergePlan(round.plan, reading, request);
  const { plan, consequences } = settlePlan(round.plan, wanted.plan, people);
  const { added, changed } = changesOf(before, people, idOf);
  const takingPart = (all: readonly PersonRow[]) => all.filter(({ withdrawn }) => !withdrawn);
  const counted =
    kind === "roster" || kind === "preferences"
      ? changesOf(takingPart(before), takingPart(people), idOf)
      : planChanges(kind, round.plan, plan);
  return {
    plan,
    people,
    touched: [...added, ...changed],
    notes: [...reading.notes, ...wanted.notes],
    consequences: [...consequences.map(({ message }) => message), ...consequencesFor(before, changed)],
    counts: { added: counted.added.length, changed: counted.changed.length, removed: counted.removed.length },
  };
}
