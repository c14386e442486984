import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { search } from "../ui/matching.ts";
import { SearchBox } from "../ui/search.tsx";

export interface Column<Row> {
  title: string;
  /** What it is sorted and searched by, and what is shown unless there is a `cell`. */
  value?: (row: Row) => string | number;
  cell?: (row: Row) => ComponentChildren;
  /** Any of number, actions, chart, and wide for a column that a phone does without. */
  look?: string;
}

export type Filter<Row> = readonly [words: string, keeps: (row: Row) => boolean];

interface TableProps<Row> {
  /** What the rows are, in the plural. */
  name: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  filters?: readonly Filter<Row>[];
  pageSize?: number;
}

interface Order {
  column: number;
  sign: 1 | -1;
}

/** A table of no more rows than this has no search box. */
const FEW_ROWS = 10;
const collator = new Intl.Collator("en", { numeric: true });

export const compareText = collator.compare;

function sorted<Row>(rows: readonly Row[], columns: readonly Column<Row>[], order?: Order): readonly Row[] {
  const value = order && columns[order.column].value;
  if (!value) return rows;
  return [...rows].sort((first, second) => {
    const [a, b] = [value(first), value(second)];
    return order.sign * (typeof a === "number" && typeof b === "number" ? a - b : compareText(`${a}`, `${b}`));
  });
}

function Head<Row>({ column, sign, onSort }: { column: Column<Row>; sign?: 1 | -1; onSort: () => void }) {
  const { title, value, look } = column;
  return (
    <th scope="col" class={look} aria-sort={sign && (sign > 0 ? "ascending" : "descending")}>
      {value ? (
        <button type="button" onClick={onSort}>
          {title}
          {sign && <Icon name={sign > 0 ? "up" : "down"} />}
        </button>
      ) : (
        <span class={look === "actions" ? "unseen" : undefined}>{title}</span>
      )}
    </th>
  );
}

/** A table that stays usable at thousands of rows: searched, filtered, sorted and shown a page at a time. */
export function Table<Row>({ name, rows, columns, filters, pageSize = 25 }: TableProps<Row>) {
  const [query, setQuery] = useState("");
  const [filter, setFilter] = useState(0);
  const [order, setOrder] = useState<Order>();
  const [wantedPage, setPage] = useState(0);

  const kept = filters ? rows.filter(filters[filter][1]) : rows;
  const textOf = (row: Row) => columns.map(({ value }) => value?.(row) ?? "").join(" ");
  const found = sorted(search(kept, query, textOf), columns, order);
  const lastPage = Math.max(0, Math.ceil(found.length / pageSize) - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = found.slice(page * pageSize, (page + 1) * pageSize);
  const fromTop =
    <Value,>(set: (value: Value) => void) =>
    (value: Value) => {
      set(value);
      setPage(0);
    };

  return (
    <div class="stack">
      {(rows.length > FEW_ROWS || filters || query) && (
        <div class="table-tools">
          <SearchBox label={`Search ${name}`} query={query} onQuery={fromTop(setQuery)} />
          {filters && (
            <select
              class="input"
              aria-label={`Which ${name} to show`}
              value={filter}
              onChange={(event) => fromTop(setFilter)(event.currentTarget.selectedIndex)}
            >
              {filters.map(([words, keeps], index) => (
                <option key={words} value={index}>
                  {words} ({rows.filter(keeps).length})
                </option>
              ))}
            </select>
          )}
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table. */}
      <section class="table" aria-label={`Table of ${name}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column, index) => {
                const sign = order?.column === index ? order.sign : undefined;
                const onSort = () => fromTop(setOrder)({ column: index, sign: sign === 1 ? -1 : 1 });
                return <Head key={index} column={column} sign={sign} onSort={onSort} />;
              })}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr key={index}>
                {columns.map(({ cell, value, look }, at) => (
                  <td key={at} class={look}>
                    {(cell ?? value)?.(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {found.length === 0 && (
        <p class="muted" role="status">
          No {name} match.
        </p>
      )}
      {lastPage > 0 && (
        <div class="row apart">
          <p class="small muted" role="status">
            {page * pageSize + 1}–{page * pageSize + shown.length} of {found.length}
          </p>
          <div class="row">
            <Button look="compact" off={page === 0} onClick={() => setPage(page - 1)}>
              Previous<span class="unseen"> {name}</span>
            </Button>
            <Button look="compact" off={page === lastPage} onClick={() => setPage(page + 1)}>
              Next<span class="unseen"> {name}</span>
            </Button>
          </div>
        </div>
      )}
    </div>
  );
}

/** The last column: small buttons, by their words. `nameOf` tells screen readers which row each is for. */
export function actionColumn<Row>(
  nameOf: (row: Row) => string,
  actions: Record<string, (row: Row) => void>,
): Column<Row> {
  return {
    title: "Actions",
    look: "actions",
    cell: (row) =>
      Object.entries(actions).map(([words, act]) => (
        <Button key={words} look="quiet compact" label={`${words} ${nameOf(row)}`} onClick={() => act(row)}>
          {words}
        </Button>
      )),
  };
}
