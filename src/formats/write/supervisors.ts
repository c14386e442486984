// A result by supervisor: everybody's load, and a sheet to send to each.
import { groupBy } from "../../base/collections.ts";
import { expand, type ItemDocument, type Placement, type ProblemDocument } from "../../problem/document.ts";
import { groupsWithMembers, roomOf } from "../../problem/room.ts";
import { type Cell, type OutputSheet, tableOf } from "./table.ts";

/** Past this a workbook is no use, and the first sheet can be filtered by supervisor instead. */
const MOST_SHEETS = 500;

export type PersonColumns = Record<"name" | "number" | "email", (person: string) => Cell>;

export function supervisorSheets(
  document: ProblemDocument,
  placements: readonly Placement[],
  { name, number, email }: PersonColumns,
): OutputSheet[] {
  const { groups = [] } = document;
  if (groups.length === 0) return [];
  const items = document.items.map((item) => expand<ItemDocument>(item));
  const seated = groupBy(placements, ({ item }) => item ?? undefined);
  const room = roomOf(document, placements).groups;
  const all = groupsWithMembers(groups, items).map(({ members }, at) => ({
    ...groups[at],
    ...room[at],
    own: members.map(({ item }) => items[item]),
  }));
  const loads = tableOf(
    all,
    {
      supervisor: ({ id }) => id,
      people: ({ own }) => own.reduce((sum, { id }) => sum + (seated.get(id)?.length ?? 0), 0),
      load: ({ load }) => load,
      min: ({ min }) => min,
      limit: ({ capacity }) => capacity,
      left: ({ left }) => left,
      email: (group) => group.email,
    },
    1,
  );
  // A supervisor sees who they have, and not how highly each of them chose.
  const sheetOf = ({ id, own }: (typeof all)[number]): OutputSheet => ({
    name: id,
    rows: tableOf(
      own.flatMap((item) => (seated.get(item.id) ?? [{ person: "" }]).map(({ person }) => ({ item, person }))),
      {
        item: ({ item }) => item.id,
        person: ({ person }) => person,
        label: ({ item }) => item.label,
        name: ({ person }) => name(person),
        number: ({ person }) => number(person),
        email: ({ person }) => email(person),
      },
      2,
    ),
  });
  const busy = all.filter(({ own }) => own.length > 0);
  return [{ name: "loads", rows: loads }, ...(busy.length > MOST_SHEETS ? [] : busy.map(sheetOf))];
}
