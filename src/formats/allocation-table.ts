// A table of who has what: a row for each person, with their item in a cell or ticked in a column of its own.
import { sideIssue } from "../messages/issues/side-tables.ts";
import type { Placement } from "../problem/document.ts";
import type { SavedResult } from "../rules/types.ts";
import { Cast } from "./detect/side/cast.ts";
import { castPairs } from "./detect/side/pairs.ts";
import { personIn } from "./extract/side/people.ts";
import { Rows } from "./extract/side/rows.ts";
import type { Casting } from "./layout/types.ts";
import { layoutOf } from "./layout/view.ts";
import type { NameIndex } from "./names.ts";
import type { ReadingLog } from "./reading-log.ts";
import type { Sheet } from "./tables/csv.ts";
import type { Line } from "./tables/header.ts";
import { refuseUncomputed } from "./tables/oddities.ts";
import { type Column, placeOf, sampleOf, type Table, toTable, withoutFooter, withoutHeader } from "./tables/table.ts";
import { isKnownHeader, yesOrNo } from "./tables/vocabulary.ts";
import { KEPT, UNANSWERED } from "./write/result.ts";

export interface Names {
  people: NameIndex;
  items: NameIndex;
  /** Finds a person by a name or a username, as a table made by hand may give them. */
  personCalled(name: string): string | undefined;
  refuseUnknown?: boolean;
}

const NO_SEAT =
  /^\(?(?:[-–—]*|n\/?a|none|null|no (?:seat|allocation)|(?:un|not )(?:allocated|assigned|matched|placed))\)?$/i;

function tableOf(sheet: Sheet, file: string, { people, items }: Names, log: ReadingLog): Table {
  const headed = toTable(sheet, file, {}, log);
  const titles = headed.columns.map(({ title }) => title);
  const isPair = titles.length < 3 || !items.find(titles[2]);
  const isData =
    titles[0] !== "person" &&
    (people.find(titles[0]) || (isPair && !titles.some(isKnownHeader) && items.find(titles[1] ?? "")));
  const whole = isData ? withoutHeader(headed) : headed;
  return whole.lines.at(-1)?.cells.some((cell) => people.ids.has(cell)) ? whole : withoutFooter(whole, log);
}

/** The columns that say yes or no to an item. Moodle heads them "Bridges - Allocation", beside the ratings. */
function tickedColumns(table: Table, { items }: Names): Map<Column, string> {
  const areTicks = (column: Column) => sampleOf(table, column, 500).every((cell) => yesOrNo(cell) !== undefined);
  const under = (nameOf: (title: string) => string) =>
    table.columns.flatMap((column) => {
      const item = items.find(nameOf(column.title));
      return item !== undefined && areTicks(column) ? [[column, item] as const] : [];
    });
  const suffixed = under((title) =>
    / - text$/i.test(title) ? "" : title.slice(0, Math.max(0, title.lastIndexOf(" - "))),
  );
  // Where the ratings' words are yes and no too, the allocation is the later column.
  const lastOfEach = new Map(
    (suffixed.length > 1 ? suffixed : under((title) => title)).map(([column, item]) => [item, column]),
  );
  return new Map(
    lastOfEach.size > 1 && table.columns[0].title !== ""
      ? Array.from(lastOfEach, ([item, column]) => [column, item])
      : [],
  );
}

export function placementsInSheet(sheet: Sheet, file: string, names: Names, log: ReadingLog): SavedResult {
  const { people, items } = names;
  const table = tableOf(sheet, file, names, log);
  const ticked = table.columns.some(({ title }) => title === "item")
    ? new Map<Column, string>()
    : tickedColumns(table, names);
  const given = Array.from(ticked.keys(), ({ index }): [number, Casting] => [
    index,
    { role: "item", evidence: "header" },
  ]);
  const cast = new Cast("pins", table, { columns: new Map(given), whole: new Set(), absent: new Set() });
  const findPerson = (name: string) => people.find(name) ?? names.personCalled(name);
  castPairs(cast, {
    people: (name) => findPerson(name) !== undefined,
    items: (name) => items.find(name) !== undefined,
  });
  const rows = new Rows(table, layoutOf("pins", table, cast.castings), { kind: "pins", roles: [] }, log);
  const [who, what] = [rows.required("person", "lastName"), rows.required("item")];
  refuseUncomputed(
    table.oddities,
    file,
    table.headerRows[0] ?? 1,
    [who, ...rows.of("item")].map(({ index }) => index),
  );
  // An id may differ from another in nothing but its spaces, so the cell is first tried as saved.
  const idIn = (known: NameIndex, { row, cells }: Line, { index }: Column) =>
    known.find(sheet.rows[row - 1][index] ?? "") ?? known.find(cells[index]);

  function itemsIn(line: Line): string[] {
    if (ticked.size > 0) return [...ticked].flatMap(([{ index }, item]) => (yesOrNo(line.cells[index]) ? [item] : []));
    const item = idIn(items, line, what);
    return item !== undefined ? [item] : NO_SEAT.test(line.cells[what.index]) ? [] : [line.cells[what.index]];
  }

  const status = table.columns.find(({ title }) => title === "status");
  const [assignment, unanswered]: Placement[][] = [[], []];
  const kept: string[] = [];
  const rowOf = new Map<string, number>();
  for (const line of table.lines) {
    const written = personIn(rows, line);
    const person = (rows.of("person")[0] && idIn(people, line, who)) ?? findPerson(written) ?? written;
    const [place, own, earlierRow] = [placeOf(table, line, who), itemsIn(line), rowOf.get(person)];
    const item = own.at(0) ?? null;
    // Moodle's second row names the groups to which its choices are limited.
    if (person === "" && ticked.size > 0 && item === null) continue;
    if (person === "") log.fault(sideIssue("half-a-pair", { ...place, missing: "person" }));
    else if (earlierRow) log.fault(sideIssue("listed-twice", { ...place, person, id: person, earlierRow }));
    else if (own.length > 1) log.fault(sideIssue("several-seats", { ...place, person, items: own }));
    const isKept = status !== undefined && line.cells[status.index] === KEPT;
    if (isKept) kept.push(person);
    if (names.refuseUnknown) {
      if (person !== "" && !isKept && !people.ids.has(person))
        log.fault({ file, row: line.row, ...people.unknown("person", person) });
      if (item !== null && !items.ids.has(item)) log.fault({ file, row: line.row, ...items.unknown("item", item) });
    }
    rowOf.set(person, line.row);
    (status && line.cells[status.index] === UNANSWERED ? unanswered : assignment).push({ person, item });
  }
  return { assignment, ...(unanswered.length > 0 && { unanswered }), ...(kept.length > 0 && { kept }) };
}
