// A result by supervisor: everybody's load, and a sheet to send to each.
import { type GroupLoad, groupLoadsOf } from "../../explain/loads.ts";
import type { Placement, ProblemDocument } from "../../problem/document.ts";
import { type Cell, type OutputSheet, tableOf } from "./table.ts";

/** Past this a workbook is no use, and the first sheet can be filtered by supervisor instead. */
const MOST_SHEETS = 500;

export type PersonColumns = Record<"name" | "number" | "email", (person: string) => Cell>;

export function supervisorSheets(
  document: ProblemDocument,
  placements: readonly Placement[],
  { name, number, email }: PersonColumns,
): OutputSheet[] {
  const all = groupLoadsOf(document, placements);
  if (all.length === 0) return [];
  const loads = tableOf(
    all,
    {
      supervisor: ({ id }) => id,
      people: ({ items }) => items.reduce((sum, { people }) => sum + people.length, 0),
      load: ({ load }) => load,
      min: ({ min }) => min,
      limit: ({ capacity }) => capacity,
      left: ({ left }) => left,
      email: (group) => group.email,
    },
    1,
  );
  // A supervisor sees who they have, and not how highly each of them chose.
  const sheetOf = ({ id, items }: GroupLoad): OutputSheet => ({
    name: id,
    rows: tableOf(
      items.flatMap((item) =>
        (item.people.length > 0 ? item.people : [{ id: "" }]).map(({ id }) => ({ item, person: id })),
      ),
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
  const busy = all.filter(({ items }) => items.length > 0);
  return [{ name: "loads", rows: loads }, ...(busy.length > MOST_SHEETS ? [] : busy.map(sheetOf))];
}
