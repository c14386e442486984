// A column of ages, years or marks holds other numbers than the items beside it.
import { countWhere, mostly, without } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import { remembered } from "../../../base/memo.ts";
import type { GridSign } from "../../../messages/issues/doubts.ts";
import type { ReadOptions } from "../../options.ts";
import type { Table } from "../../tables/table.ts";
import { rankIn } from "../../words/ordinals.ts";
import type { Field } from "../preferences/form.ts";
import { isName, sampleLines } from "../preferences/stock.ts";

/** The first rows of some columns as numbers, with NaN for any other cell. */
export interface Numbers {
  rows: number;
  of(field: Field): number[];
  /** Whether most rows hold a 1 and a 2, without which no search for ranks is worth its time. */
  mayBeRanks: boolean;
}

export interface Stray {
  fields: Field[];
  sign: GridSign;
  isSure: boolean;
}

const MOST_SEARCHED = 120;

export function numbersOf(table: Table, fields: readonly Field[]): Numbers {
  const lines = sampleLines(table, 5 * fields.length).slice(0, 100);
  const numberIn = (cell: string, { kind }: Field) =>
    kind === "ordinal" ? (rankIn(cell) ?? Number.NaN) : Number.parseFloat(cell.replace(",", "."));
  const of = remembered((field: Field) => lines.map(({ cells }) => numberIn(cells[field.index], field)));
  const columns = fields.map(of);
  const mayBeRanks = mostly([...lines.keys()], (row) =>
    [1, 2].every((rank) => columns.some((own) => own[row] === rank)),
  );
  return { rows: lines.length, of, mayBeRanks };
}

function shareWithin(numbers: readonly number[], range: readonly number[]): number {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  return countWhere(numbers, (number) => number >= low && number <= high) / numbers.length;
}

/** Beside choices of numbered items, the column at either end whose numbers lie closer together than chance would put them. */
export function narrowEnd(fields: readonly Field[]): Field | undefined {
  const numbersIn = ({ sample }: Field) => sample.filter(isName).map(Number).filter(Number.isFinite);
  if (fields.length < 2 || fields.some(({ kind }) => kind !== "number")) return undefined;
  return [fields[0], fields[fields.length - 1]].find((field) => {
    const [own, others] = [numbersIn(field), without(fields, [field]).flatMap(numbersIn)];
    const share = shareWithin(others, own);
    return new Set(own).size > 2 && share < 0.65 && share ** own.length < 0.02;
  });
}

/** How a column's numbers compare with those of its peers. Only one at an end is suspected for a narrow range. */
function oddnessOf(own: number[], peers: number[][], rows: number, isAtEnd: boolean): "far" | "odd" | undefined {
  const others = ([] as number[]).concat(...peers);
  const [low, high, least, most] = [Math.min(...own), Math.max(...own), Math.min(...others), Math.max(...others)];
  if (low > most + Math.max(1, (most - least) / 2)) return isAtEnd && low > most + 5 && own.length > 5 ? "far" : "odd";
  if (high > 2 * most && shareWithin(own, others) < 0.6) return "odd";
  if (mostly(own, (number) => !Number.isInteger(number)) && others.every(Number.isInteger)) return "odd";
  if (!isAtEnd) return undefined;
  if (others.length > 30 && high - low < 5 && shareWithin(own, others) < 0.9) return "odd";
  const isNarrow = (numbers: number[]) => {
    const share = shareWithin(others, numbers);
    return share ** numbers.length < (share < 0.65 ? 0.01 : 0.001);
  };
  if (
    high - low < Math.max(5, (most - least) / 5) &&
    own.every(Number.isInteger) &&
    isNarrow(own) &&
    !peers.some(isNarrow)
  )
    return "odd";
  return rows > 7 && own.length === rows && peers.every(({ length }) => length < 0.75 * rows) ? "odd" : undefined;
}

export function strayByRange(
  numbers: Numbers,
  fields: readonly Field[],
  suspects: readonly Field[],
  values: ReadOptions["values"],
): Stray | undefined {
  const filled = remembered((field: Field) => numbers.of(field).filter(Number.isFinite));
  if (values === "ranks") {
    const beyond = fields.filter((field) => filled(field).some((rank) => rank > fields.length));
    const high = beyond.filter(
      (field) => new Set(filled(field)).size > 1 && filled(field).every((rank) => rank > fields.length),
    );
    if (high.length > 0 && 2 * beyond.length < fields.length) return { fields: high, sign: "too-high", isSure: false };
  }
  if (numbers.rows < 4 || fields.length < 3 || suspects.length === 0) return undefined;
  const totals = Array.from({ length: numbers.rows }, (_, row) =>
    sum(fields.map((field) => numbers.of(field)[row] || 0)),
  );
  // Points from one budget may well go mostly to one item.
  if (mostly(totals, (total) => total === totals[0])) return undefined;
  const ends = [fields[0], fields[fields.length - 1]];
  const searched = fields.length > MOST_SEARCHED ? ends : [...ends, ...fields.slice(1, -1)];
  const reference = fields.length > 4 ? fields.slice(1, -1).slice(-12) : fields;
  for (const field of searched.filter((each) => suspects.includes(each) && filled(each).length > 3)) {
    const peers = reference
      .filter((other) => other !== field)
      .map(filled)
      .filter(({ length }) => length > 0);
    const oddness = peers.length > 1 && oddnessOf(filled(field), peers, numbers.rows, ends.includes(field));
    if (oddness) return { fields: [field], sign: "other-range", isSure: oddness === "far" };
  }
  return undefined;
}
