// Which groups a cell names: one, under another spelling or title, or several, as in "Ng & Rao".
import { nearest } from "../../base/nearest.ts";
import { looseKey, NameIndex } from "../names.ts";
import { type Decisions, decisionsIn } from "./decisions.ts";
import { nameKey } from "./traits.ts";

const TITLES = /^(?:(?:dr|prof|professor|mr|mrs|ms|mx)\.? )+/i;
const JOINTS = [/\s*[&+/]\s*| and /, /\s*[&+/,]\s*| and /];

export interface GroupFinder {
  add(id: string): void;
  /** The known group that a name stands for. */
  find(name: string): string | undefined;
  /** The names in a cell, in their known spellings. It is parted only where a part is a known group. */
  partsOf(cell: string): string[];
}

export function isJoint(cell: string): boolean {
  return JOINTS[1].test(cell);
}

export function groupFinder(ids: readonly string[], decisions?: Decisions): GroupFinder {
  // "Dr Ng" is "Ng", but not "Prof Ng".
  const [written, untitled] = [new NameIndex(ids), new NameIndex([])];
  const decided = decisionsIn(decisions, "group");
  const withoutTitle = (name: string) => nameKey(name.replace(TITLES, ""));
  function add(id: string) {
    for (const spelling of [id, nameKey(id)]) written.alias(spelling, id);
    untitled.alias(withoutTitle(id), id);
  }
  function find(name: string) {
    if (decided.has(name)) return written.find(decided.get(name) || name);
    return written.find(name) ?? written.find(withoutTitle(name)) ?? untitled.find(nameKey(name));
  }
  ids.forEach(add);
  return {
    add,
    find,
    partsOf(cell) {
      const whole = find(cell);
      if (whole !== undefined || decided.has(cell)) return [whole ?? cell];
      const ways = JOINTS.map((joint) => cell.split(joint).filter(Boolean));
      // A comma may stand inside a name, so it parts two groups only where both are known.
      const parts = ways.find((way) => way.every(find)) ?? (ways[0].some(find) ? ways[0] : []);
      return parts.length > 0 ? parts.map((part) => find(part) ?? part) : [cell];
    },
  };
}

/** The group that a name is a slip away from. A number, an initial or a closing letter tells real groups apart. */
export function nearestGroup(name: string, ids: readonly string[]): string | undefined {
  const digitsOf = (text: string) => text.replace(/\D/g, "");
  const isSibling = (id: string) => / \S$/.test(name) && looseKey(id).slice(0, -1) === looseKey(name).slice(0, -1);
  const initialOf = (text: string) => looseKey(text.replace(TITLES, ""))[0];
  const likely = ids.filter(
    (id) => digitsOf(id) === digitsOf(name) && initialOf(id) === initialOf(name) && !isSibling(id),
  );
  const plain = likely.map((id) => id.replace(TITLES, ""));
  return likely[plain.indexOf(nearest(name.replace(TITLES, ""), plain) as string)];
}

/** An item's loads, with each group under its known name. */
export function loadsAmong(loads: Readonly<Record<string, number>>, groups: GroupFinder): Record<string, number> {
  return Object.fromEntries(
    Object.entries(loads).flatMap(([cell, load]) => groups.partsOf(cell).map((group) => [group, load])),
  );
}
