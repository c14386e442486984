// Below a grid's header, or at its foot, a row may hold each item's seats.
import { countWhere, mostly } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import { seatsIn } from "../../extract/preferences/seats.ts";
import type { Line } from "../../tables/header.ts";
import { anyOf, headerKey } from "../../tables/vocabulary.ts";
import { areRanks } from "../../words/ordinals.ts";
import { isOfSeries, likenessToPeople, numberIn, shapeOf } from "../../words/shapes.ts";
import type { Block } from "../preferences/block.ts";
import { labelOf } from "./footers.ts";

const SEATS = anyOf(
  "(?:max(?:imum)?|numberof|available)?(?:capacity|capacities|seats|places|spaces|slots)(?:available)? kapazitat platze capacite plazas",
);

export const isHeadedSeats = (line: Line) => SEATS.test(headerKey(labelOf(line)));

/** Whether it has a whole number for every item of a grid. */
export function couldBeSeats({ cells }: Line, { shape, fields }: Block): boolean {
  return shape === "grid" && fields.length > 1 && fields.every(({ index }) => seatsIn(cells[index]) >= 0);
}

/** "Max" is a name too, unless it follows a row "Min" with no higher number. */
export function maximumAmong(lines: readonly Line[], block: Block): Line | undefined {
  const headed = (word: RegExp) => lines.find((line) => word.test(labelOf(line)) && couldBeSeats(line, block));
  const [least, most] = [headed(/^min(?:imum)?\b/i), headed(/^max(?:imum)?\b/i)];
  if (!least || !most || Math.abs(least.row - most.row) > 1) return undefined;
  return block.fields.every(({ index }) => seatsIn(least.cells[index]) <= seatsIn(most.cells[index]))
    ? most
    : undefined;
}

/** Among ratings, seats show by leaving the scale, by lacking what everybody has, by a label that is no name, or by their sum. */
export function seemsSeats(line: Line, people: readonly Line[], block: Block, isEnd: boolean): boolean {
  const isCounts = block.shape === "grid" && mostly(block.fields, ({ index }) => seatsIn(line.cells[index]) >= 0);
  if (!isCounts || (likenessToPeople([labelOf(line)]) > 1 && !/^max\.?$/i.test(labelOf(line)))) return false;
  if (isOfSeries(labelOf(line), people.map(labelOf))) return false;
  const numbersOf = ({ cells }: Line) =>
    block.fields.flatMap(({ index }) => (cells[index] ? numberIn(cells[index]) : []));
  const own = block.fields.map(({ index }) => seatsIn(line.cells[index])).filter((seats) => seats >= 0);
  if (2 * sum(own) < people.length || areRanks(own)) return false;
  // The top of a scale is what several people give.
  const highest = people.map((each) => numbersOf(each).reduce((a, b) => Math.max(a, b), 0)).sort((a, b) => b - a);
  const leavesScale = people.length > 3 && highest[1] === highest[3] && own.some((number) => number > highest[1]);
  if (!isEnd) return leavesScale && mostly(own, (number) => number > highest[1]);
  const lacksDetail = line.cells.some(
    (cell, index) =>
      !cell && !block.fields.some((field) => field.index === index) && people.every(({ cells }) => cells[index]),
  );
  const shape = shapeOf(labelOf(line));
  const shapes = people.map((each) => shapeOf(labelOf(each)));
  const isNoName =
    !shapes.includes(shape) &&
    !/Aa.*Aa/.test(shape) &&
    5 * countWhere(shapes, (each) => each === shapes[0]) >= 4 * shapes.length;
  const totals = people.map((each) => sum(numbersOf(each)));
  const seatsAll =
    sum(own) === people.length &&
    people.length > 5 &&
    (sum(own) < Math.min(...totals) || sum(own) > Math.max(...totals));
  return leavesScale || lacksDetail || isNoName || seatsAll;
}
