import type { Cell, OutputSheet } from "./table.ts";

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // After the \\ that ends a row, these would be read as its arguments.
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  "×": "$\\times$",
  "→": "$\\to$",
};

function latexCell(cell: Cell): string {
  if (typeof cell === "number") return `$${Number(cell.toFixed(4))}$`;
  return (cell ?? "")
    .replace(/\p{Cc}/gu, " ")
    .replace(/[\\~^<>|[*±×→#$%&_{}]/g, (sign) => COMMANDS[sign] ?? `\\${sign}`);
}

function tabular({ name, rows: [header, ...body] }: OutputSheet): string {
  const isFigure = (cell: Cell) => typeof cell !== "string" || /^[-\d.,%± ]*$/.test(cell);
  const alignment = header.map((_, column) => (body.every((row) => isFigure(row[column])) ? "r" : "l")).join("");
  const line = (row: readonly Cell[]) => `  ${row.map(latexCell).join(" & ")} \\\\`;
  return [
    `% ${latexCell(name)}`,
    `\\begin{tabular}{${alignment}}`,
    "  \\hline",
    line(header),
    "  \\hline",
    ...body.map(line),
    "  \\hline",
    "\\end{tabular}\n",
  ].join("\n");
}

/** A tabular for each table, for \input. It needs no package. Numbers are rounded to four places. */
export function writeLatex(tables: readonly OutputSheet[]): string {
  return tables.map(tabular).join("\n");
}
