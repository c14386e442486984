import { countWhere } from "../base/collections.ts";
import { ConstraintError, InputError } from "../base/errors.ts";
import { lookedUp } from "../base/integers.ts";
import { inLotteryOrder } from "../base/random.ts";
import { readPreference } from "../intensity/read/preference.ts";
import { positionsOn } from "../intensity/relation/positions.ts";
import type { Scale } from "../intensity/types.ts";
import { documentIssue } from "../messages/issues/document.ts";
import { limitTree } from "../solvers/limit-tree.ts";
import { CONSTRAINT_KINDS } from "./constraints/table.ts";
import { digestOf } from "./digest.ts";
import { expand, type PersonDocument, type ProblemDocument, type RosterEntry } from "./document.ts";
import { limitsLeft } from "./feasibility/limits.ts";
import { groupsWithMembers } from "./feasibility/room.ts";
import { itemsOf } from "./items.ts";
import { keptSeats } from "./kept.ts";
import { optionsOf } from "./options.ts";
import { NONE, type Person, type Problem } from "./problem.ts";
import { standingsOf, tiersOf } from "./standing.ts";
import { isOpenTo, tagKeys } from "./tags.ts";
import { pinnedTwice } from "./validation/conflicts.ts";
import { type Listing, type Validated, validateProblem } from "./validation/validate.ts";

type Index = ReadonlyMap<string, number>;

const NO_BANS: ReadonlySet<number> = new Set();

/** The entries in lottery order, and their indexes there in the order given. */
function drawn<Entry extends { id: string }>(entries: readonly Entry[], seed: string, kind: string): [Entry[], Index] {
  const index = new Map<string, number>();
  for (const { id } of entries) index.set(id, NONE);
  const order = inLotteryOrder(entries, seed, kind);
  for (let place = 0; place < order.length; place++) index.set(order[place].id, place);
  return [order, index];
}

function scaleOf(listings: readonly Listing[], items: number): Scale {
  const relations = listings.map(({ preference }) => preference.relation);
  const isPapersDomain =
    relations.every(({ levels }) => levels === items) && relations.every(({ sizes }) => sizes === relations[0].sizes);
  return isPapersDomain ? "canonical" : "midrank";
}

function pinsOf(document: ProblemDocument): Map<string, string> {
  const twice = pinnedTwice(document);
  if (twice.length > 0) throw new ConstraintError(twice);
  return new Map(document.pins?.map(({ person, item }) => [person, item]));
}

function bansOf({ bans }: ProblemDocument, itemIndex: Index): Map<string, Set<number>> {
  const banned = new Map<string, Set<number>>();
  for (const { person, item } of bans ?? []) {
    banned.set(person, (banned.get(person) ?? new Set<number>()).add(itemIndex.get(item) ?? NONE));
  }
  return banned;
}

/** Those who gave no list here: the rest of the roster, and then anybody else who keeps a seat. */
function silentOf({ roster, people }: ProblemDocument, kept: ReadonlyMap<string, string>): RosterEntry[] {
  if (!roster && kept.size === 0) return [];
  const silent = new Map((roster ?? []).map((entry) => expand<RosterEntry>(entry)).map((entry) => [entry.id, entry]));
  for (const id of kept.keys()) if (!silent.has(id)) silent.set(id, { id });
  for (const { id } of people) silent.delete(id);
  return [...silent.values()];
}

/**
 * Validates and indexes an untrusted document. Without a seed it takes the document's, or else its digest.
 * `keep` is an earlier round, whose seats become pins. The default is the document's own.
 */
export function compile(
  given: ProblemDocument,
  chosenSeed?: string,
  { document, listings, notes }: Validated = validateProblem(given),
  keep?: unknown,
): Problem {
  let digest: string | undefined;
  const digestOnce = () => (digest ??= digestOf(document, listings));
  const seed = chosenSeed ?? document.settings?.seed ?? digestOnce();
  if (typeof seed !== "string") throw new InputError([documentIssue("seed-not-text", { found: String(seed) })]);
  const kept = keptSeats(document, keep ?? document.settings?.keep);
  const silent = silentOf(document, kept);
  const stated = itemsOf(document, document.people.length + countWhere(silent, ({ id }) => kept.has(id)));
  const [items, itemIndex] = drawn(stated.items, seed, "item");
  const itemOfRow = Int32Array.from(itemIndex.values());
  const indexOfItem = (id?: string) => (id === undefined ? NONE : (itemIndex.get(id) ?? NONE));

  const scale = scaleOf(listings, items.length);
  const pinOf = new Map([...pinsOf(document), ...kept]);
  const banned = bansOf(document, itemIndex);
  const entries: PersonDocument[] = [...document.people, ...silent.filter(({ id }) => pinOf.has(id))];
  const standings = entries.map(standingsOf(document));
  const { tiers, tierOf } = tiersOf(standings);
  const noList = { preference: readPreference({ ranking: [] }), itemRows: new Int32Array() };
  const isRestricted = items.some(({ openTo }) => openTo.length > 0);
  const [inOrder, personIndex] = drawn(entries, seed, "person");
  const rows = new Int32Array(entries.length);
  let next = 0;
  for (const place of personIndex.values()) rows[place] = next++;
  // Made in this order, people lie side by side in memory, for the many passes over them.
  const people = inOrder.map(({ id, name, holds }, place): Person => {
    const row = rows[place];
    const { preference, itemRows } = listings[row] ?? noList;
    const listed = lookedUp(itemRows, itemOfRow);
    const pin = indexOfItem(pinOf.get(id));
    const tags = tagKeys(standings[row].tags);
    const bans = banned.get(id) ?? NO_BANS;
    const closed = isRestricted ? listed.filter((item) => item !== pin && !isOpenTo(items[item], { tags })) : [];
    return {
      id,
      name,
      preference,
      listed,
      positions: positionsOn(scale, preference.relation),
      pin,
      isKept: kept.has(id),
      bans: closed.length > 0 ? new Set([...bans, ...closed]) : bans,
      tags,
      tier: tierOf[row],
      holds: indexOfItem(holds),
    };
  });

  const groups = groupsWithMembers(inLotteryOrder(document.groups ?? [], seed, "group"), items);
  const limits = limitsLeft({ items, groups }, new Int32Array(items.length), people.length);
  const problem = {
    document,
    seed,
    get digest() {
      return digestOnce();
    },
    scale,
    tiers,
    people,
    items,
    groups,
    personIndex,
    itemIndex,
    options: optionsOf(people, items),
    limits,
    tree: limitTree(limits),
    unanswered: silent.filter(({ id }) => !kept.has(id)),
    codedNotes: [...notes, ...stated.notes],
    notes: [] as string[],
  };
  problem.codedNotes.push(...CONSTRAINT_KINDS.flatMap((kind) => kind.notes?.(problem) ?? []));
  problem.notes = problem.codedNotes.map(({ message }) => message);
  return problem;
}

/** `compile` for a second round, or for a first where `keep` is undefined. */
export function compileKeeping(document: ProblemDocument, keep: unknown, seed?: string): Problem {
  return compile(document, seed, undefined, keep);
}
