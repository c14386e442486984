// Whether people have a row each or a column each.
import { allDistinct, countWhere, mostly } from "../../../base/collections.ts";
import { splitTitle } from "../../merge/traits.ts";
import { fold, type NameIndex } from "../../names.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import type { Table } from "../../tables/table.ts";
import { isTimestamp } from "../../tables/times.ts";
import { ITEM_COLUMNS, isEmail, isKnownHeader, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { meansNoChoice } from "../../words/cells.ts";
import { areRanks, choicePhrase, numbersIn, rankIn } from "../../words/ordinals.ts";
import { isOfSeries, likenessToPeople, looksForeign, looksLikeSubjects, shapeOf } from "../../words/shapes.ts";
import { namesAThing, sharedWords } from "../../words/wording.ts";
import { withoutEndRun } from "../preferences/stock.ts";

const SAMPLE = { read: 40, lines: 400, columns: 60 };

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

function edgesOf({ columns: [first, ...others], lines }: Table): Pick<Body, "corner" | "heads" | "labels"> {
  return {
    corner: first.title,
    heads: others.slice(0, SAMPLE.columns).map(({ title }) => title),
    labels: lines
      .slice(0, SAMPLE.read)
      .map(({ cells }) => cells[first.index])
      .filter(Boolean),
  };
}

function bodyOf(table: Table): Body {
  const {
    columns: [, ...others],
    lines,
  } = table;
  const [some, across] = [lines.slice(0, SAMPLE.lines), others.slice(0, SAMPLE.columns)];
  const filled = (cells: string[]) =>
    cells.filter((cell) => cell && cell !== "0" && (looksNumeric(cell) || !meansNoChoice(cell)));
  const read = some.slice(0, SAMPLE.read);
  return {
    ...edgesOf(table),
    rows: read.map(({ cells }) => filled(others.slice(0, 500).map(({ index }) => cells[index]))),
    columns: across.slice(0, 20).map(({ index }) => filled(some.map(({ cells }) => cells[index]))),
    width: others.length,
    height: lines.length,
  };
}

/** Lists of names run down the columns if those never repeat a name, though the rows do. */
function ofNames({ corner, heads, labels, rows, columns, width, height }: Body, areNumbers: boolean): Verdict {
  const arePlaces = (names: string[]) => numbersIn(names)?.every((number, at) => number === at + 1);
  const lists = columns.map(withoutEndRun);
  const runDown = mostly(lists, (list) => list.length > 1) && 10 * countWhere(lists, allDistinct) >= 9 * lists.length;
  if (height < 2 || !runDown || heads.some(choicePhrase) || likenessToPeople(labels) > 1) return "rows";
  const hasPlaces = labels.length > 1 && (arePlaces(labels) || sharedWords(labels).length > 0);
  if (arePlaces(heads) && !hasPlaces) return "rows";
  const repeats = mostly(rows, (row) => !allDistinct(withoutEndRun(row)));
  if (areNumbers) {
    // A scale's few numbers would soon meet in a column, and a person's ranks hold a 1.
    const isTelling =
      hasPlaces && repeats && width > 5 && height < width && !mostly(lists, (list) => areRanks(list.map(Number)));
    if (
      !isTelling &&
      !corner &&
      hasPlaces &&
      width > 2 * height &&
      !mostly(lists, (list) => areRanks(list.map(Number))) &&
      !mostly(rows, (row) => areRanks(row.map(Number)))
    )
      return "unsure";
    return isTelling
      ? (arePlaces(labels) && /\p{L}/u.test(labels[0])) || likenessToPeople(heads) > 1
        ? "columns"
        : "unsure"
      : "rows";
  }
  const stock = new Set(rows.flat());
  if (repeats && width > 3 && (hasPlaces || (width > height && stock.size > height))) return "columns";
  // The headers of choices would have a word or a count in common.
  const areUnrelated = width > height && sharedWords(heads).length === 0 && !numbersIn(heads);
  if (hasPlaces && likenessToPeople(heads) > (areUnrelated ? 0 : 1)) return "columns";
  const lookLikePeople =
    likenessToPeople(heads) > (hasPlaces ? 0 : 1) || (hasPlaces && isOfSeries(heads[0], heads) && !arePlaces(heads));
  return lookLikePeople && (hasPlaces || width > height) ? "unsure" : "rows";
}

function ofNumbers(body: Body, catalogue?: NameIndex): Verdict {
  const { corner, heads, labels, rows, columns, width, height } = body;
  const isItem = (name: string) => catalogue?.find(name) !== undefined;
  if (mostly(heads, isItem) !== mostly(labels, isItem) && !mostly(labels, looksNumeric))
    return mostly(heads, isItem) ? "rows" : "columns";
  const share = (lists: string[][]) => {
    const told = lists.filter(({ length }) => length > 1);
    return 2 * told.length < lists.length ? 0 : countWhere(told, (list) => areRanks(list.map(Number))) / told.length;
  };
  const [across, down] = [share(rows), share(columns)];
  const lead = likenessToPeople(heads) - likenessToPeople(labels);
  if (down >= 0.8 && across < 0.5 && height > 2) return lead < 0 || height * width < 12 ? "unsure" : "columns";
  const saysItems = /^(?:item|label)$/.test(kindIn(ITEM_COLUMNS, corner) ?? "");
  const isWide = width > height;
  if (across > 0.5 && down < 0.5 && !saysItems) return "rows";
  const isCounted = mostly(labels, looksNumeric);
  if (catalogue?.ids.size === height && labels.every(isItem) && !heads.some(isItem)) return "columns";
  const areThings = (names: string[]) =>
    looksLikeSubjects(names) || mostly(names, (name) => /^\p{L}{3,} ?\d+$/u.test(name) && namesAThing(fold(name)));
  if (
    !saysItems &&
    areThings(heads) &&
    likenessToPeople(heads) < 2 &&
    !areThings(labels) &&
    !mostly(labels, splitTitle)
  )
    return "rows";
  const isTitle = (name: string) => splitTitle(name) || /^Aa a\b|(?: \S+){4}/.test(shapeOf(name));
  const areTitles =
    mostly(labels, isTitle) && (mostly(labels, splitTitle) || sharedWords(labels).length === 0 || height < 4);
  if (areTitles && (lead > 0 || (lead === 0 && mostly(heads, (head) => /^\d{4,}$/.test(head))))) return "columns";
  // Items may be supervisors, so names along the top settle it only beside a few things that are surely no people.
  const areIds = lead > 1 && isOfSeries(heads[0], heads);
  if (
    lead > 1 &&
    mostly(heads, (head) => isEmail(head) || /^\d{7,}$/.test(head)) &&
    !labels.some((label) => /^(?:Aa,? Aa|a9)$/.test(shapeOf(label)))
  )
    return "columns";
  if (isWide && (areIds || (saysItems && lead > 0) || (lead > 1 && !corner && !isCounted))) return "columns";
  // Items may be called "Machine Learning" and people by one name, but then hardly dozens of the first for a few of the second.
  const mayBeGivenNames =
    mostly(labels, (label) => /^(?:Aa|a)$/.test(shapeOf(label))) && !mostly(heads, (head) => shapeOf(head) === "a9");
  if (lead > 0 && !isCounted && width > 2 * height && (!mayBeGivenNames || width > 30)) return "columns";
  if (
    saysItems ||
    (isWide && likenessToPeople(heads) > 1 && isOfSeries(heads[0], heads)) ||
    lead > 1 ||
    (lead > 0 &&
      height > 2 &&
      (!isCounted ||
        isWide ||
        !corner ||
        looksForeign([corner, ...heads]) ||
        mostly(heads, (head) => shapeOf(head) === "a9")))
  )
    return "unsure";
  const mayBeWide = likenessToPeople(heads) > 0 ? 2 * width >= height : isWide;
  return lead === 0 && height > 2 && likenessToPeople(labels) < 2 && mayBeWide ? "unsure" : "rows";
}

export function orientationOf(table: Table, catalogue?: NameIndex): Verdict {
  if (!table.header || table.columns.length < 3 || table.lines.length === 0) return "rows";
  const { corner, heads, labels } = edgesOf(table);
  const isPlace = (label: string) => rankIn(label) !== undefined;
  if (labels.length > 1 && allDistinct(labels) && mostly(labels, isPlace) && !heads.some(choicePhrase))
    return "columns";
  if (kindIn(PERSON_COLUMNS, corner) || labels.some(isTimestamp) || heads.some((head) => kindIn(PERSON_COLUMNS, head)))
    return "rows";
  const body = bodyOf(table);
  const { rows, columns } = body;
  const areNumbers = mostly(rows.flat(), looksNumeric);
  const areItems = (names: string[]) => mostly(names, (name) => catalogue?.find(name));
  const isOfItems = heads.length > 2 && allDistinct(labels) && areItems(labels) && !mostly(labels, looksNumeric);
  if (areNumbers && isOfItems && !areItems(heads)) return "columns";
  // Numbers that are listed as items, and too large for ratings, are names.
  const areCodes = areItems(rows.flat()) && !areItems(heads) && rows.flat().every((cell) => !(Number(cell) <= 10));
  const asNames = ofNames(body, areNumbers && !areCodes);
  if (!areNumbers || asNames !== "rows") return asNames;
  if (columns.some((column) => column.length > 1 && !column.some(looksNumeric))) return "rows";
  const isGrid = allDistinct(labels) && !mostly(heads, (head) => !head || isKnownHeader(head) || choicePhrase(head));
  return isGrid ? ofNumbers(body, catalogue) : "rows";
}
