import type { RoundItem } from "../state.ts";

export interface ShownItem {
  id: string;
  /** The id, when the item has no label. */
  label: string;
  description: string;
  /** Its other names, such as a code, by which a search finds it too. */
  aliases?: readonly string[];
  /** Its supervisors, or whatever else the round's groups stand for. */
  groups?: readonly string[];
}

export function groupsOf({ groups = {} }: Pick<RoundItem, "groups">): string[] {
  return Object.keys(groups).filter((group) => groups[group] > 0);
}

export function showItem(item: RoundItem): ShownItem {
  const { id, label, description = "", aliases } = item;
  const groups = groupsOf(item);
  return { id, label: label || id, description, aliases, ...(groups.length > 0 && { groups }) };
}
