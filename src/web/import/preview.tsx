import { useEffect, useRef } from "preact/hooks";
import { wordedFor } from "../../messages/all.ts";
import type { Message } from "../../messages/catalogue.ts";
import { countOf, listOf } from "../../messages/words.ts";
import type { ImportPreview } from "../../round/imports/types.ts";
import { Table } from "../parts/table.tsx";
import { Bullets, Notice, type Tone } from "../ui/notice.tsx";
import { Changes } from "./changes.tsx";
import { Columns } from "./columns.tsx";
import { Issues, Offers, type OnAnswer } from "./questions.tsx";
import { IMPORT_FACE } from "./reader-options.tsx";

const worded = (notes: readonly Message[]) => notes.map((note) => wordedFor(IMPORT_FACE, note).message);

function Said({ tone, title, lines }: { tone: Tone; title: string; lines: readonly string[] }) {
  if (lines.length === 0) return null;
  return (
    <Notice tone={tone} title={title}>
      <Bullets lines={lines} />
    </Notice>
  );
}

function Understood({ table }: Pick<ImportPreview, "table">) {
  const columns = table.columns.map((title, index) => ({
    title,
    value: (row: string[]) => row[index],
    cell: (row: string[]) => <span class="import-cell">{row[index]}</span>,
  }));
  return (
    <div class="stack tight">
      <h3>As it was understood</h3>
      <Table name="rows of the preview" rows={table.rows} columns={columns} pageSize={5} />
      {table.total > table.rows.length && (
        <p class="small muted">The preview holds the first {table.rows.length} rows.</p>
      )}
    </div>
  );
}

interface PreviewProps {
  preview: ImportPreview;
  onAnswer: OnAnswer;
}

export function Preview({ preview, onAnswer }: PreviewProps) {
  const { issues, reading, warnings, consequences, table, tables, counts, changes } = preview;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The button that answered a question has gone, and the focus with it.
    if (document.activeElement === document.body) top.current?.focus({ preventScroll: true });
  }, [preview]);
  useEffect(() => void top.current?.scrollIntoView({ block: "start" }), []);
  const effects = Object.entries(counts).flatMap(([effect, count]) => (count > 0 ? [`${count} ${effect}`] : []));
  // Where every row is new, the changes would only repeat the table.
  const isWorthShowing = changes.entries.some(({ how }) => how !== "added" || counts.added < table.total);
  const outlook = effects.length > 0 ? listOf(effects) : countOf(changes.total, "change");
  return (
    <div class="stack import-preview">
      <div ref={top} class="stack" tabIndex={-1}>
        {issues.length > 0 ? (
          <Issues issues={issues} onAnswer={onAnswer} />
        ) : (
          <div role="status">
            <Notice tone="good" title={`${countOf(table.total, "row")} understood. Nothing is saved yet.`}>
              <p>{changes.total > 0 ? `When you save: ${outlook}.` : "Saving will change nothing."}</p>
            </Notice>
          </div>
        )}
      </div>
      {issues.length === 0 && tables.map((view) => <Offers key={view.layout.kind} view={view} onAnswer={onAnswer} />)}
      <Said tone="warn" title="What else will follow" lines={consequences} />
      <Said tone="warn" title="Worth a look" lines={worded(warnings)} />
      {isWorthShowing && <Changes changes={changes} />}
      <div class="import-sides">
        {tables.length > 0 && (
          <div class="stack">
            {tables.map((view) => (
              <Columns key={view.layout.kind} view={view} onAnswer={onAnswer} />
            ))}
          </div>
        )}
        {table.rows.length > 0 && <Understood table={table} />}
      </div>
      <Said tone="info" title="How it was read" lines={worded(reading)} />
    </div>
  );
}
