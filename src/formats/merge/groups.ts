// Which groups a cell names: one, under another spelling or title, or several, as in "Ng & Rao".
import { nearest } from "../../base/nearest.ts";
import { looseKey, NameIndex } from "../names.ts";
import { type Decisions, decisionsIn } from "./decisions.ts";
import { nameKey } from "./traits.ts";

const TITLES = /^(?:(?:dr|prof|professor|mr|mrs|ms|mx)\.? )+/i;
const JOINTS = [/\s*[&+/]\s*| and /, /\s*[&+/,]\s*| and /];

export interface GroupFinder {
  /** The known group that a name stands for. */
  find(name: string): string | undefined;
  /** The names in a cell, in their known spellings. It is parted only where a part is a known group. */
  partsOf(cell: string): string[];
  /** The known group that an unknown name is a slip away from. Numbers tell real groups apart. */
  nearestTo(name: string): string | undefined;
}

export function groupFinder(ids: readonly string[], decisions?: Decisions): GroupFinder {
  const index = new NameIndex(ids);
  const decided = decisionsIn(decisions, "group");
  const plain = (name: string) => nameKey(name.replace(TITLES, ""));
  for (const id of ids) index.alias(plain(id), id);
  const find = (name: string) => index.find(decided.get(name) || name) ?? index.find(plain(name));
  return {
    find,
    partsOf(cell) {
      const whole = find(cell);
      if (whole !== undefined || decided.has(cell)) return [whole ?? cell];
      const ways = JOINTS.map((joint) => cell.split(joint).filter(Boolean));
      // A comma may stand inside a name, so it parts two groups only where both are known.
      const parts = ways.find((way) => way.every(find)) ?? (ways[0].some(find) ? ways[0] : []);
      return parts.length > 0 ? parts.map((part) => find(part) ?? part) : [cell];
    },
    nearestTo(name) {
      const digitsOf = (text: string) => text.replace(/\D/g, "");
      const isSibling = (id: string) => / \S$/.test(name) && looseKey(id).slice(0, -1) === looseKey(name).slice(0, -1);
      const likely = ids.filter((id) => digitsOf(id) === digitsOf(name) && !isSibling(id));
      return decided.has(name) ? undefined : nearest(name, likely);
    },
  };
}

/** An item's loads, with each group under its known name. */
export function loadsAmong(loads: Readonly<Record<string, number>>, groups: GroupFinder): Record<string, number> {
  return Object.fromEntries(
    Object.entries(loads).flatMap(([cell, load]) => groups.partsOf(cell).map((group) => [group, load])),
  );
}
