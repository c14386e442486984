import type { ShownItem } from "./shown-item.ts";

/** How many different groups some items come from. An item in no group counts as one of its own. */
export function groupCount(items: readonly Pick<ShownItem, "groups">[]): number {
  const alone = items.filter(({ groups }) => !groups?.length).length;
  return alone + new Set(items.flatMap(({ groups = [] }) => groups)).size;
}
