import { groupBy } from "../base/collections.ts";
import {
  expand,
  type GroupDocument,
  type ItemDocument,
  type Placement,
  type ProblemDocument,
  type RosterEntry,
} from "../problem/document.ts";
import { groupsWithMembers, roomOf } from "../problem/feasibility/room.ts";

export interface Student {
  id: string;
  name?: string;
  email?: string;
}

/** A group, such as a supervisor, with its load and who makes it up. */
export interface GroupLoad extends GroupDocument {
  load: number;
  left: number;
  items: { id: string; label?: string; load: number; people: Student[] }[];
}

type Staffed = Pick<ProblemDocument, "items" | "groups" | "roster"> & { people?: readonly RosterEntry[] };

/** In the document's order. `places` holds each person at most once. */
export function groupLoadsOf(
  document: Staffed,
  places: readonly Placement[],
  emailOf: (person: string) => string | undefined = () => undefined,
): GroupLoad[] {
  const groups = document.groups ?? [];
  if (groups.length === 0) return [];
  const items = document.items.map((item) => expand<ItemDocument>(item));
  const everybody = [...(document.roster ?? []), ...(document.people ?? [])].map((each) => expand<RosterEntry>(each));
  const names = new Map(everybody.flatMap(({ id, name }) => (name ? [[id, name]] : [])));
  const holders = groupBy(places, ({ item }) => item);
  const room = roomOf(document, places).groups;
  return groupsWithMembers(groups, items).map(({ members }, row) => ({
    ...groups[row],
    ...room[row],
    items: members.map(({ item, load }) => ({
      id: items[item].id,
      label: items[item].label,
      load,
      people: (holders.get(items[item].id) ?? []).map(({ person: id }) => ({
        id,
        name: names.get(id),
        email: emailOf(id),
      })),
    })),
  }));
}
