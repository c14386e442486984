import { ConstraintError, InputError } from "../base/errors.ts";
import { inLotteryOrder } from "../base/random.ts";
import { readPreference } from "../intensity/read/preference.ts";
import { positionsOn } from "../intensity/relation/positions.ts";
import type { Scale } from "../intensity/types.ts";
import { quote } from "../messages/words.ts";
import { limitTree } from "../solvers/limit-tree.ts";
import type { ColumnLimits } from "../solvers/model.ts";
import { digestOf } from "./digest.ts";
import { expand, type PersonDocument, type ProblemDocument, type RosterEntry } from "./document.ts";
import { itemsOf, type StatedItem } from "./items.ts";
import { wholeLimit } from "./loads.ts";
import { optionsOf } from "./options.ts";
import { type Group, type Item, NONE, type Person, type Problem } from "./problem.ts";
import { standingsOf, tiersOf } from "./standing.ts";
import { isOpenTo, tagKeys } from "./tags.ts";
import { type Listing, validateProblem } from "./validate.ts";

type Index = ReadonlyMap<string, number>;

const NO_BANS: ReadonlySet<number> = new Set();

/** The entries in lottery order, and their indexes there in the order given. */
function drawn<Entry extends { id: string }>(entries: readonly Entry[], seed: string, kind: string): [Entry[], Index] {
  const index = new Map<string, number>();
  for (const { id } of entries) index.set(id, NONE);
  const order = inLotteryOrder(entries, seed, kind);
  for (const [place, { id }] of order.entries()) index.set(id, place);
  return [order, index];
}

function scaleOf(listings: readonly Listing[], items: number): Scale {
  const relations = listings.map(({ preference }) => preference.relation);
  const isPapersDomain =
    relations.every(({ levels }) => levels === items) && relations.every(({ sizes }) => sizes === relations[0].sizes);
  return isPapersDomain ? "canonical" : "midrank";
}

function pinsOf({ pins }: ProblemDocument): Map<string, string> {
  const pinOf = new Map<string, string>();
  for (const { person, item } of pins ?? []) {
    const other = pinOf.get(person) ?? item;
    if (other !== item) {
      const message = `${quote(person)} is pinned to both ${quote(other)} and ${quote(item)}, and can have only one.`;
      throw new ConstraintError([{ person, item, message }]);
    }
    pinOf.set(person, item);
  }
  return pinOf;
}

function bansOf({ bans }: ProblemDocument, itemIndex: Index): Map<string, Set<number>> {
  const banned = new Map<string, Set<number>>();
  for (const { person, item } of bans ?? []) {
    banned.set(person, (banned.get(person) ?? new Set<number>()).add(itemIndex.get(item) ?? NONE));
  }
  return banned;
}

function groupsOf(document: ProblemDocument, items: readonly StatedItem[], seed: string): Group[] {
  const groups = inLotteryOrder(document.groups ?? [], seed, "group").map(({ id, capacity, min = 0 }) => ({
    id,
    capacity,
    min,
    members: [] as Group["members"][number][],
  }));
  const byId = new Map(groups.map((group) => [group.id, group]));
  for (const [item, { groups: loads }] of items.entries()) {
    for (const [id, load] of Object.entries(loads ?? {})) if (load > 0) byId.get(id)?.members.push({ item, load });
  }
  return groups;
}

function limitsOf(items: readonly Item[], groups: readonly Group[], people: number): ColumnLimits {
  // Numbers past the number of people mean the same as that number, and might not fit.
  return {
    capacity: Int32Array.from(items, ({ capacity }) => Math.min(capacity, people)),
    minimum: Int32Array.from(items, ({ min }) => Math.min(min, people + 1)),
    mayClose: Uint8Array.from(items, ({ mayClose }) => Number(mayClose)),
    groups: groups.map((group) => wholeLimit(group, people)),
  };
}

function unansweredOf({ roster, people }: ProblemDocument): RosterEntry[] {
  if (!roster) return [];
  const answered = new Set(people.map(({ id }) => id));
  return roster.map((entry) => expand<RosterEntry>(entry)).filter(({ id }) => !answered.has(id));
}

/** Validates and indexes an untrusted document. Without a seed it takes the document's, or else its digest. */
export function compile(
  document: ProblemDocument,
  chosenSeed?: string,
  validated = validateProblem(document),
): Problem {
  const { listings, notes } = validated;
  let digest: string | undefined;
  const digestOnce = () => (digest ??= digestOf(document, listings));
  const seed = chosenSeed ?? document.settings?.seed ?? digestOnce();
  if (typeof seed !== "string") throw new InputError(`A seed is text, such as ${quote(String(seed))}.`);
  const stated = itemsOf(document);
  const [items, itemIndex] = drawn(stated.items, seed, "item");
  const itemOfRow = Int32Array.from(itemIndex.values());
  const indexOfItem = (id?: string) => (id === undefined ? NONE : (itemIndex.get(id) ?? NONE));

  const scale = scaleOf(listings, items.length);
  const pinOf = pinsOf(document);
  const banned = bansOf(document, itemIndex);
  const unanswered = unansweredOf(document);
  const entries: PersonDocument[] = [...document.people, ...unanswered.filter(({ id }) => pinOf.has(id))];
  const standings = entries.map(standingsOf(document));
  const { tiers, tierOf } = tiersOf(standings);
  const silent = { preference: readPreference({ ranking: [] }), itemRows: new Int32Array() };
  const isRestricted = items.some(({ openTo }) => openTo.length > 0);
  const everybody = entries.map(({ id, name, holds }, row): Person => {
    const { preference, itemRows } = listings[row] ?? silent;
    const listed = new Int32Array(itemRows.length);
    for (let at = 0; at < listed.length; at++) listed[at] = itemOfRow[itemRows[at]];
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
      isKept: false,
      bans: closed.length > 0 ? new Set([...bans, ...closed]) : bans,
      tags,
      tier: tierOf[row],
      holds: indexOfItem(holds),
    };
  });
  const [people, personIndex] = drawn(everybody, seed, "person");

  const groups = groupsOf(document, items, seed);
  const limits = limitsOf(items, groups, people.length);
  return {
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
    unanswered,
    notes: [...notes, ...stated.notes],
  };
}
