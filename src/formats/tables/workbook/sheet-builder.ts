import type { Source } from "../../options.ts";
import type { CellPlace, Oddities, Sheet } from "../csv.ts";
import { FILE_LIMITS, limitsOf, refuseLargeTable, refuseOver } from "../limits.ts";

/** A merged range, from its first cell. */
interface Span extends CellPlace {
  rows: number;
  columns: number;
}

/** How far down a header may stand. */
const HEADER_ROWS = 30;

/** Nearly every cell starts with a visible ASCII sign, which spares it the trimming. */
function isBlank(text: string): boolean {
  return text === "" || (!(text.charCodeAt(0) > 0x20 && text.charCodeAt(0) < 0x7f) && text.trim() === "");
}

/** Gathers a workbook's sheets cell by cell, and refuses it as soon as it is too large. */
export class SheetBuilder {
  readonly sheets: Sheet[] = [];
  oddities = noOddities();
  private rows: string[][] = [];
  private width = 0;
  private spans: Span[] = [];
  private cellsBefore = 0;
  private readonly file: string;
  private readonly mostCells: number;

  constructor(source: Source) {
    this.file = source.name;
    this.mostCells = limitsOf(source).cells;
  }

  /** Only a cell that holds something stretches the sheet, so formatting alone costs nothing. */
  set(row: number, column: number, text: string): void {
    if (isBlank(text)) return;
    if (row > this.rows.length || column >= this.width) {
      this.width = Math.max(this.width, column + 1);
      const height = Math.max(row, this.rows.length);
      refuseLargeTable(height, this.width, this.file, this.mostCells);
      refuseOver(this.mostCells, this.cellsBefore + height * this.width, "cells", this.file);
      while (this.rows.length < height) this.rows.push([]);
    }
    const cells = this.rows[row - 1];
    while (cells.length < column) cells.push("");
    cells[column] = text;
  }

  merge(span: Span): void {
    if (span.rows > 1 || span.columns > 1) this.spans.push(span);
    refuseOver(FILE_LIMITS.rows, this.spans.length, "merged cells", this.file);
  }

  /** A cell merged down belongs to each row, unless it is a header that stands beside one of two storeys. */
  private fillDown(): void {
    const wide = new Set(this.spans.flatMap(({ row, rows, columns }) => (columns > 1 && rows === 1 ? [row] : [])));
    const isHeader = ({ row, rows }: Span) => row <= HEADER_ROWS && rows <= 3 && wide.has(row);
    let visited = 0;
    for (const span of this.spans) {
      const { row, column } = span;
      const text = this.rows[row - 1]?.[column];
      if (!text || isHeader(span)) continue;
      const below = this.rows.slice(row, row + span.rows - 1);
      visited += below.length;
      refuseOver(this.mostCells, visited, "cells", this.file);
      const filled = below.flatMap((cells, at) => (cells.length > 0 ? [row + 1 + at] : []));
      for (const each of filled) this.set(each, column, text);
      if (filled.length > 0) this.oddities.merged.push({ row, column });
    }
  }

  finish(name: string): void {
    this.fillDown();
    const { rows, width, oddities } = this;
    oddities.hiddenRows = oddities.hiddenRows.filter((row) => rows[row - 1]?.length);
    oddities.hiddenColumns = oddities.hiddenColumns.filter((at) => at < width && rows.some((cells) => cells[at]));
    this.sheets.push({ name, rows, oddities });
    this.cellsBefore += rows.length * width;
    [this.rows, this.width, this.spans, this.oddities] = [[], 0, [], noOddities()];
  }
}

function noOddities(): Oddities {
  return { hiddenRows: [], hiddenColumns: [], struckRows: [], merged: [], uncomputed: [] };
}
