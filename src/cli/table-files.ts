import type { Command } from "commander";
import { writeLatex } from "../formats/write/latex.ts";
import { type OutputSheet, writeCsv } from "../formats/write/table.ts";
import { writeWhole } from "./files.ts";
import { printNote } from "./terminal.ts";

export interface TableFlags {
  csv?: string;
  latex?: string;
}

export function withTableFlags(command: Command): Command {
  return command
    .option("--csv <file>", "also write the figures as CSV")
    .option("--latex <file>", "also write the tables for LaTeX");
}

export function saveAndSay(file: string, content: string): void {
  writeWhole(file, content);
  printNote(`Wrote ${file}.`);
}

/** A CSV file holds one table: the first, or `figures` where there is one of everything in full precision. */
export function saveTables({ csv, latex }: TableFlags, tables: readonly OutputSheet[], figures = tables[0].rows): void {
  if (csv !== undefined) saveAndSay(csv, writeCsv(figures));
  if (latex !== undefined) saveAndSay(latex, writeLatex(tables));
}
