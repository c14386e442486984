import type { EntryChange, ImportPreview } from "../../round/imports/types.ts";
import { type Column, Table } from "../parts/table.tsx";

interface Line extends Pick<EntryChange, "name"> {
  field: string;
  before: string;
  after: string;
}

const NOUNS = { person: "Person", item: "Item", group: "Limit", pin: "Pin", ban: "Ban" };

function linesOf({ kind, how, name, fields }: EntryChange): Line[] {
  if (how === "changed")
    return fields.map(({ field, ...values }) => ({ name, field: field === NOUNS[kind] ? "Id" : field, ...values }));
  const gone = kind === "person" ? "Withdrawn" : "Removed";
  return [
    { name, field: NOUNS[kind], before: how === "added" ? "" : "There", after: how === "added" ? "Added" : gone },
  ];
}

const orDash = (text: string) => <span class={text ? "import-cell" : "muted"}>{text || "—"}</span>;

const COLUMNS: Column<Line>[] = [
  { title: "Entry", value: ({ name }) => name },
  { title: "What", value: ({ field }) => field },
  { title: "Before", value: ({ before }) => before, cell: ({ before }) => orDash(before) },
  { title: "After", value: ({ after }) => after, cell: ({ after }) => orDash(after) },
];

/** Each change as before and after. */
export function Changes({ changes: { entries, total } }: Pick<ImportPreview, "changes">) {
  return (
    <div class="stack tight">
      <h3>What will change</h3>
      <Table name="changes in the preview" rows={entries.flatMap(linesOf)} columns={COLUMNS} pageSize={10} />
      {total > entries.length && (
        <p class="small muted">
          These are the first {entries.length} of {total}.
        </p>
      )}
    </div>
  );
}
