// Whether people have a row each or a column each.
import { allDistinct, countWhere, mostly } from "../../../base/collections.ts";
import type { NameIndex } from "../../names.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import type { Table } from "../../tables/table.ts";
import { ITEM_COLUMNS, isKnownHeader, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { areRanks } from "../preferences/stock.ts";
import { meansNoChoice } from "../words/cells.ts";
import { choicePhrase, numbersIn, rankIn } from "../words/ordinals.ts";
import { isOfSeries, likenessToPeople } from "../words/shapes.ts";

const SAMPLE = { lines: 400, columns: 60 };

type Verdict = "rows" | "columns" | "unsure";

/** The first cells of a table, by row and by column, without its first column and its blanks. */
interface Body {
  corner: string;
  heads: string[];
  labels: string[];
  rows: string[][];
  columns: string[][];
  width: number;
  height: number;
}

function bodyOf({ columns: [first, ...others], lines }: Table): Body {
  const [some, across] = [lines.slice(0, SAMPLE.lines), others.slice(0, SAMPLE.columns)];
  const filled = (cells: string[]) =>
    cells.filter((cell) => cell && cell !== "0" && (looksNumeric(cell) || !meansNoChoice(cell)));
  const read = some.slice(0, 40);
  return {
    corner: first.title,
    heads: across.map(({ title }) => title),
    labels: read.map(({ cells }) => cells[first.index]).filter(Boolean),
    rows: read.map(({ cells }) => filled(others.slice(0, 500).map(({ index }) => cells[index]))),
    columns: across.slice(0, 20).map(({ index }) => filled(some.map(({ cells }) => cells[index]))),
    width: others.length,
    height: lines.length,
  };
}

/** Lists of names run down the columns if those never repeat a name, though the rows do. */
function ofNames({ heads, labels, rows, columns, width, height }: Body): Verdict {
  if (
    height < 2 ||
    (numbersIn(heads)?.[0] === 1 && !mostly(labels, (label) => numbersIn([label]))) ||
    heads.some(choicePhrase)
  )
    return "rows";
  const repeats = 2 * countWhere(rows, (row) => !allDistinct(row)) >= rows.length;
  const runDown =
    mostly(columns, (column) => column.length > 1) && 10 * countWhere(columns, allDistinct) >= 9 * columns.length;
  if (!runDown || width <= height || likenessToPeople(labels) > 1) return "rows";
  return repeats && width > 3 ? "columns" : likenessToPeople(heads) > 1 ? "unsure" : "rows";
}

function ofNumbers(body: Body, catalogue?: NameIndex): Verdict {
  const { corner, heads, labels, rows, columns, width, height } = body;
  const isItem = (name: string) => catalogue?.find(name) !== undefined;
  if (mostly(heads, isItem) !== mostly(labels, isItem) && !mostly(labels, looksNumeric))
    return mostly(heads, isItem) ? "rows" : "columns";
  const share = (lists: string[][]) =>
    countWhere(lists, (list) => list.length > 1 && areRanks(list.map(Number))) / lists.length;
  const [across, down] = [share(rows), share(columns)];
  const lead = likenessToPeople(heads) - likenessToPeople(labels);
  if (down >= 0.8 && across < 0.5 && height > 2) return lead < 0 || height * width < 12 ? "unsure" : "columns";
  const saysItems = /^(?:item|label)$/.test(kindIn(ITEM_COLUMNS, corner) ?? "");
  const isWide = width > height;
  if (across > 0.5 && down < 0.5 && !saysItems) return "rows";
  // Items may be supervisors, so names along the top settle nothing. Students' numbers do.
  const areIds = lead > 1 && isOfSeries(heads[0], heads);
  if (isWide && (areIds || (saysItems && lead > 0))) return "columns";
  if (saysItems || lead > 1) return "unsure";
  return lead >= 0 && height > 2 && likenessToPeople(labels) < 2 && isWide ? "unsure" : "rows";
}

export function orientationOf(table: Table, catalogue?: NameIndex): Verdict {
  if (!table.header || table.columns.length < 3 || table.lines.length === 0) return "rows";
  const body = bodyOf(table);
  const { corner, heads, labels, rows } = body;
  const isPlace = (label: string) => rankIn(label) !== undefined;
  if (labels.length > 1 && allDistinct(labels) && mostly(labels, isPlace) && !heads.some(choicePhrase))
    return "columns";
  if (kindIn(PERSON_COLUMNS, corner) || heads.some((head) => kindIn(PERSON_COLUMNS, head))) return "rows";
  if (!mostly(rows.flat(), looksNumeric)) return ofNames(body);
  const isGrid = allDistinct(labels) && !mostly(heads, (head) => !head || isKnownHeader(head) || choicePhrase(head));
  return isGrid ? ofNumbers(body, catalogue) : "rows";
}
