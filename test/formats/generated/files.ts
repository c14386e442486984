// A known problem, written in a random layout.
import Papa from "papaparse";
import { writeWorkbook } from "../../../src/formats/write/table.ts";
import { createLanguage } from "./language.ts";
import { createDice, createProblem } from "./problem.ts";
import { asides, markOf, SHAPES } from "./shapes.ts";

const KINDS = [
  "choices",
  "choices",
  "choices",
  "quiz",
  "list",
  "list",
  "ranks",
  "ranks",
  "ranks",
  "ratings",
  "ratings",
  "pairs",
  "rated pairs",
  "turned ranks",
  "turned ratings",
  "turned choices",
];

const turn = (rows) => rows[0].map((_, at) => rows.map((row) => row[at]));
const moment = (minutes) => new Date(Date.UTC(2027, 2, 15, 9, minutes)).toISOString().slice(0, 19).replace("T", " ");

function naming({ people }, { pick }, language) {
  const kinds = pick([
    ["name"],
    ["name"],
    ["username"],
    ["email"],
    ["number"],
    ["number", "name"],
    ["name", "email"],
    ["counter", "name"],
  ]);
  return kinds.map((kind) => ({
    kind,
    header: language[kind],
    cells: people.map((person, at) => person[kind] ?? String(at + 1)),
  }));
}

function pairRows(problem, dice, language, hasHeader) {
  const [who] = naming(problem, dice, language).slice(-1);
  const rows = problem.people.flatMap((person, at) =>
    person.list.map((item) => [who.cells[at], item, markOf(person, item)]),
  );
  const header = [who.header, language.item, problem.people[0].ratings ? language.rating : language.rank];
  const order = dice.pick([
    [0, 1, 2],
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
  ]);
  return [...(hasHeader ? [header] : []), ...(dice.chance(0.2) ? dice.shuffled(rows) : rows)].map((row) =>
    order.map((at) => row[at]),
  );
}

function turnedRows(shape, problem, dice, language) {
  const [who] = naming(problem, dice, language).slice(-1);
  const columns = SHAPES[shape](problem, dice, language, { isPlain: true });
  const rows = columns.map(({ header, cells }) => [header, ...cells]);
  return [[dice.chance(0.7) ? "" : shape === "grid" ? language.item : language.choice, ...who.cells], ...rows];
}

function wideRows(shape, problem, dice, language, { hasHeader }) {
  const { chance, between } = dice;
  const isSurvey = hasHeader && chance(0.4);
  const who = naming(problem, dice, language);
  const time = isSurvey ? [{ header: language.time, cells: problem.people.map((_, at) => moment(100 + 7 * at)) }] : [];
  const block = SHAPES[shape](problem, dice, language, { hasHeader });
  const extra = asides(problem, dice, language);
  const before = extra.filter(({ kind }) => kind !== "given" && kind !== "comment" && chance(0.7));
  const columns = [...time, ...who, ...before, ...block, ...extra.filter((column) => !before.includes(column))];
  const rows = turn(columns.map(({ cells }) => cells));
  if (isSurvey && who[0].kind !== "counter" && chance(0.3)) {
    // Somebody answered before, as another person did.
    const [own, other] = [rows[between(0, rows.length - 1)], rows[0]];
    rows.unshift(columns.map((column, at) => (at === 0 ? moment(0) : block.includes(column) ? other[at] : own[at])));
  }
  if (hasHeader && shape === "grid" && !isSurvey && chance(0.1)) {
    const total = ({ cells }) => String(cells.reduce((sum, cell) => sum + Number(cell), 0));
    rows.push(columns.map((column, at) => (at === 0 ? language.total : block.includes(column) ? total(column) : "")));
  }
  const parts = block.some(({ part }) => part) ? [columns.map(({ part = "" }) => part)] : [];
  return hasHeader ? [columns.map(({ header }) => header), ...parts, ...rows] : rows;
}

function itemRows({ items, seats }, { chance, pick }, language) {
  const columns = [
    [language.item, ...items],
    [language.seats, ...seats.map(String)],
  ];
  if (chance(0.4))
    columns.splice(pick([0, 1, 2]), 0, [language.room, ...items.map(() => pick(["East", "West", "Annexe"]))]);
  return turn(columns);
}

export async function generate(seed) {
  const dice = createDice(seed);
  const { pick, chance, shuffled } = dice;
  const language = createLanguage(dice);
  const kind = pick(KINDS);
  const isRated = /rat/.test(kind);
  const shape = /ranks|ratings/.test(kind) ? "grid" : kind.replace("turned ", "");
  const problem = createProblem(dice, language, {
    widest: shape === "grid" ? 20 : 60,
    longest: /choices|quiz/.test(kind) ? 8 : 20,
    isRated,
  });
  const hasHeader = /turned|quiz/.test(kind) || chance(0.85);
  // Without a header, only the list of items can name a grid's columns.
  const hasItems = (shape === "grid" && !hasHeader) || chance(0.4);
  let rows: string[][];
  if (kind.endsWith("pairs")) rows = pairRows(problem, dice, language, hasHeader);
  else if (kind.startsWith("turned")) rows = turnedRows(shape, problem, dice, language);
  else rows = wideRows(shape, problem, dice, language, { hasHeader });
  if (chance(0.15)) rows = [[`${language.item} 2027`], ...(chance(0.7) ? [[]] : []), ...rows];
  if (chance(0.07)) rows = [...rows, [], [language.sentence()]];
  if (chance(0.05)) rows = rows.map((row) => ["", ...row]);

  const asText = (name, all) => ({
    name,
    bytes: new TextEncoder().encode(Papa.unparse(all, { delimiter: pick([",", ",", ";", "\t"]) })),
  });
  const items = hasItems ? itemRows(problem, dice, language) : undefined;
  const isWorkbook = chance(0.12);
  const isInside = isWorkbook && hasHeader && hasItems;
  const sheets = [rows, [[language.sentence()], [language.sentence()]], ...(isInside ? [items] : [])];
  const source = isWorkbook
    ? {
        name: "in.xlsx",
        bytes: await writeWorkbook(
          shuffled(sheets).map((own, at) => ({ name: `${language.thing()} ${at}`, rows: own })),
        ),
      }
    : asText("in.csv", rows);
  // Few files say that high ratings are best, so their owner does.
  const options = {
    ...(isRated && { values: "ratings" }),
    ...(items && !isInside && { items: asText("items.csv", items) }),
  };
  return { kind, hasHeader, source, options, problem, rows, itemRows: items };
}
