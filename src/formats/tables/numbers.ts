import { fileIssue } from "../../messages/issues/files.ts";
import type { ReadIssue } from "../options.ts";
import type { Table } from "./table.ts";

type Mark = "point" | "comma";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** A thousand and more, or one and a bit. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN: Record<Mark, RegExp> = {
  point: /^[+-]?(?:[1-9]\d{0,2}(?:[, ']\d{3})+|\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:[1-9]\d{0,2}(?:[. ']\d{3})+|\d*)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};
const LETTER_FIRST = /^[a-z]/i;
const LONGEST = 40;

function standardised(cell: string): string {
  return cell
    .normalize("NFKC")
    .replace(/[−–]/, "-")
    .replace(/^\((.+)\)$/, "-$1")
    .replace(/^([\d.,]+)-$/, "-$1")
    .replace(/ ?%$/, "");
}

function parseWith(mark: Mark, text: string): number | undefined {
  if (!/\d/.test(text) || !WRITTEN[mark].test(text)) return undefined;
  const number = Number(mark === "point" ? text.replace(/[, ']/g, "") : text.replace(/[. ']/g, "").replace(",", "."));
  return Number.isFinite(number) ? number : undefined;
}

export function looksNumeric(cell: string): boolean {
  if (cell.length > LONGEST) return false;
  if (PLAIN.test(cell)) return true;
  if (LETTER_FIRST.test(cell)) return false;
  const text = standardised(cell);
  return (parseWith("point", text) ?? parseWith("comma", text)) !== undefined;
}

/** The decimal mark that the table's other numbers show, if they agree. */
function markShown({ lines }: Table): Mark | undefined {
  const shown = new Set<Mark>();
  for (const { cells } of lines) {
    for (const cell of cells) {
      const sign = cell.length < LONGEST && !EITHER.test(cell) && /^-?[\d.,]*\d([.,])\d+$/.exec(cell)?.[1];
      if (sign && looksNumeric(cell)) shown.add(sign === "." ? "point" : "comma");
    }
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** Reads a table's numbers as its author's locale writes them. What is no number gives the reason instead. */
export function numberReader(table: Table): (cell: string) => number | ReadIssue {
  let shown: { mark?: Mark } | undefined;
  return (cell) => {
    const text = cell.length > LONGEST ? "" : PLAIN.test(cell) ? cell : standardised(cell);
    const isOpen = EITHER.test(text) && (text.includes(",") || table.delimiter === ";" || table.decimal !== undefined);
    if (!isOpen) {
      const number = PLAIN.test(text) ? Number(text) : (parseWith("point", text) ?? parseWith("comma", text));
      return Number.isFinite(number) ? (number as number) + 0 : fileIssue("not-a-number", { cell });
    }
    shown ??= { mark: table.decimal ?? markShown(table) };
    if (shown.mark) return parseWith(shown.mark, text) as number;
    return fileIssue("decimal-mark-unclear", { cell, option: "decimal", choices: ["point", "comma"] });
  };
}
