import { useEffect, useRef } from "preact/hooks";
import type { ImportPreview } from "../../../api/imports.ts";
import { describeIssue } from "../../../base/errors.ts";
import { countOf, listOf } from "../../../messages/words.ts";
import { Table } from "../../parts/table.tsx";
import { Bullets, Notice } from "../../ui/notice.tsx";
import { inFormWords } from "./reader-options.tsx";

export function Preview({ preview: { issues, notes, consequences, table, counts } }: { preview: ImportPreview }) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "nearest" }), [table]);
  const effects = Object.entries(counts).flatMap(([effect, count]) => (count > 0 ? [`${count} ${effect}`] : []));
  const columns = table.columns.map((title, index) => ({
    title: title || "(blank)",
    value: (row: string[]) => row[index] ?? "",
  }));
  return (
    <div ref={place} class="stack">
      {issues.length > 0 ? (
        <Notice tone="bad" title={`${countOf(issues.length, "thing")} to put right first`}>
          <Bullets lines={issues.map((issue) => inFormWords(describeIssue({ ...issue, file: undefined })))} />
        </Notice>
      ) : (
        <div role="status">
          <Notice tone="good" title={`${countOf(table.total, "row")} understood. Nothing is saved yet.`}>
            <p>{effects.length > 0 ? `When you save: ${listOf(effects)}.` : "Saving will change nothing."}</p>
          </Notice>
        </div>
      )}
      {notes.length > 0 && (
        <Notice tone="info" title="How it was read">
          <Bullets lines={notes.map(inFormWords)} />
        </Notice>
      )}
      {consequences.length > 0 && (
        <Notice tone="warn" title="What else will follow">
          <Bullets lines={consequences} />
        </Notice>
      )}
      {table.rows.length > 0 && <Table name="rows of the preview" rows={table.rows} columns={columns} pageSize={10} />}
      {table.total > table.rows.length && (
        <p class="small muted">The preview holds the first {table.rows.length} rows.</p>
      )}
    </div>
  );
}
