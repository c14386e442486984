import { useState } from "preact/hooks";
import { aim } from "../../formats/layout/hints.ts";
import { type ColumnLayout, ROLES, type TableLayout, type TableView } from "../../formats/layout/types.ts";
import { capitalised } from "../../messages/grammar.ts";
import { EVIDENCE_WORDS, ROLE_WORDS, TABLE_WORDS } from "../../messages/roles.ts";
import { countOf, ordinal } from "../../messages/words.ts";
import type { Option } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";
import { type OnAnswer, roleFor } from "./questions.tsx";

const SHOWN = { rows: 5, columns: 60, headerRows: 10 };

const asLabel = (words: string) => capitalised(words.replace(/^(?:the |an? )/, ""));

/** Each value is a role as the option `role` takes it. */
function menuOf({ kind, columns }: TableLayout): Option[] {
  const ranks = 1 + Math.max(0, ...columns.map(({ rank = 0 }) => rank));
  return ROLES[kind].flatMap((role): Option[] =>
    role === "choice"
      ? Array.from({ length: ranks }, (_, at) => [`choice ${at + 1}`, `${ordinal(at + 1)} choice`])
      : [[role, role === "ignored" ? "Not read" : asLabel(ROLE_WORDS[role])]],
  );
}

const roleOf = ({ role, rank = 1 }: ColumnLayout) => (role === "choice" ? `choice ${rank}` : role);

interface MenuProps {
  label: string;
  value: string;
  options: readonly Option[];
  onPick: (value: string) => void;
}

function Menu({ label, value, options, onPick }: MenuProps) {
  return (
    <select class="input" aria-label={label} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
      {options.map(([each, words]) => (
        <option key={each} value={each}>
          {words}
        </option>
      ))}
    </select>
  );
}

function Shape({ view: { layout, sheets = [] }, onAnswer }: { view: TableView; onAnswer: OnAnswer }) {
  const set = (option: Parameters<OnAnswer>[0]) => (value: string) => onAnswer(option, [aim(layout.kind, value)]);
  const header = layout.headerRows.join("-") || "none";
  const rows = Array.from({ length: SHOWN.headerRows }, (_, at) => String(at + 1));
  const headers = [...new Set(["none", ...rows, "1-2", header])].map(
    (row): Option => [row, row === "none" ? "No header" : `Header in ${row.includes("-") ? "rows" : "row"} ${row}`],
  );
  const ways: Option[] = [
    ["rows", "A row for each"],
    ["columns", "A column for each"],
  ];
  if (layout.kind === "preferences")
    ways.push(["names-below", "Names below each item"], ["names-beside", "Names beside each item"]);
  return (
    <div class="row import-shape">
      {sheets.length > 1 && (
        <Menu
          label="Which sheet"
          value={layout.sheet ?? ""}
          options={[...new Set([...sheets, layout.sheet ?? ""])]
            .filter(Boolean)
            .map((name) => [name, `Sheet: ${name}`])}
          onPick={set("sheet")}
        />
      )}
      <Menu label="Header" value={header} options={headers} onPick={set("headerRow")} />
      <Menu label="Direction" value={layout.orientation} options={ways} onPick={set("orientation")} />
    </div>
  );
}

/** A table's first rows, with each column's role above it. */
export function Columns({ view, onAnswer }: { view: TableView; onAnswer: OnAnswer }) {
  const { layout, rows, rowCount } = view;
  const [isWhole, setWhole] = useState(false);
  const columns = isWhole ? layout.columns : layout.columns.slice(0, SHOWN.columns);
  const menu = menuOf(layout);
  const lookOf = ({ role }: ColumnLayout) => (role === "ignored" ? "unread" : undefined);
  return (
    <div class="stack tight">
      <h3>{layout.sheet ? `Sheet “${layout.sheet}”` : "Your file"}</h3>
      <p class="small muted">
        {countOf(rowCount, "row")}, read as {TABLE_WORDS[layout.kind]}. Above each column is what it was taken for.
      </p>
      <section class="table import-columns" aria-label={`The file’s preview, as ${TABLE_WORDS[layout.kind]}`}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.column}
                  scope="col"
                  class={lookOf(column)}
                  title={asLabel(EVIDENCE_WORDS[column.evidence])}
                >
                  <Menu
                    label={`Role of column ${column.column}`}
                    value={roleOf(column)}
                    options={menu}
                    onPick={(role) => onAnswer("role", [roleFor(layout, column, role)])}
                  />
                  <span>{column.header ? `${column.column} · ${column.header}` : column.column}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, SHOWN.rows).map(({ row, cells }) => (
              <tr key={`${row} ${cells}`}>
                {columns.map((column, at) => (
                  <td key={column.column} class={lookOf(column)}>
                    <span>{cells[at]}</span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {columns.length < layout.columns.length && (
        <div>
          <Button look="quiet compact flush" onClick={() => setWhole(true)}>
            Show all {layout.columns.length} columns
          </Button>
        </div>
      )}
      <Shape view={view} onAnswer={onAnswer} />
    </div>
  );
}
