import type { Placement, ProblemDocument, RosterEntry } from "../document.ts";
import { isOpenTo, tagKeys } from "../tags.ts";
import { boundedItems, roomOf } from "./room.ts";

type Obstacle = "no-such-item" | "banned" | "not-eligible" | "no-room";

type Somebody = Pick<RosterEntry, "id" | "tags">;

/** What each person may be given, whatever they list. A pin stands outside it. */
export interface Access {
  obstacle(person: Somebody, item: string): Obstacle | undefined;
  /** In the order of the items. The list may be shared between people. */
  offered(person: Somebody): readonly string[];
}

/** `seated` are those whose seats are already given, as in a second round. */
export function accessOf(
  plan: Pick<ProblemDocument, "items" | "groups" | "bans">,
  seated: Iterable<Placement> = [],
): Access {
  const room = roomOf(plan, seated).items;
  const items = new Map(
    boundedItems(plan).map(({ id, openTo }, row) => [id, { openTo: tagKeys(openTo), hasRoom: room[row].left > 0 }]),
  );
  const banned = new Map<string, Set<string>>();
  for (const { person, item } of plan.bans ?? [])
    banned.set(person, (banned.get(person) ?? new Set<string>()).add(item));

  // People are many and their sets of tags few.
  const openByTags = new Map<string, readonly string[]>();
  function openItems(tags: readonly string[]): readonly string[] {
    const key = JSON.stringify(tags);
    const open =
      openByTags.get(key) ?? [...items].flatMap(([id, item]) => (item.hasRoom && isOpenTo(item, { tags }) ? id : []));
    openByTags.set(key, open);
    return open;
  }

  return {
    obstacle({ id, tags }, itemId) {
      const item = items.get(itemId);
      if (!item) return "no-such-item";
      if (item.openTo.length > 0 && !isOpenTo(item, { tags: tagKeys(tags) })) return "not-eligible";
      if (banned.get(id)?.has(itemId)) return "banned";
      return item.hasRoom ? undefined : "no-room";
    },
    offered({ id, tags }) {
      const [open, bans] = [openItems(tagKeys(tags)), banned.get(id)];
      return bans ? open.filter((item) => !bans.has(item)) : open;
    },
  };
}
