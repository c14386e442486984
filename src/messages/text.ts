import stringWidth from "fast-string-width";
import { listOf } from "./words.ts";

const PLAIN = /^[ -~]*$/;
// Line breaks could fake a line, and direction overrides could disguise one.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;
/** A longer cell pushes only its own row out of line. */
const WIDEST_COLUMN = 60;
const MOST_NAMED = 10;

/** A user's text, made safe to stand within a line. */
export function oneLine(text: string): string {
  return PLAIN.test(text) ? text : text.replace(UNSAFE, " ");
}

/** A person or an item as a coordinator knows them: "Ada (s01)", or the id alone. */
export function nameOf({ id, name, label }: { id: string; name?: string; label?: string }): string {
  const known = name || label;
  return oneLine(known && known !== id ? `${known} (${id})` : id);
}

/** A name within a sentence, quoted where it could be taken for two. */
export function inSentence(name: string): string {
  return /,| and /.test(name) ? `"${name}"` : name;
}

/** "a, b and c", cut off after a few. */
export function namesOf(entries: readonly Parameters<typeof nameOf>[0][], most = MOST_NAMED): string {
  return listOf(
    entries.map((entry, index) => (index < most ? inSentence(nameOf(entry)) : "")),
    most,
  );
}

/** Never rounds to none or all unless it is so. */
export function percent(part: number, whole: number): string {
  const rounded = whole === 0 ? 0 : Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return "<1%";
  return rounded === 100 && part < whole ? ">99%" : `${rounded}%`;
}

/** The first few lines, and then one that counts the rest. */
export function atMost(most: number, lines: readonly string[]): string[] {
  return lines.length > most + 1 ? [...lines.slice(0, most), `… and ${lines.length - most} more.`] : [...lines];
}

const widthOf = (text: string) => (PLAIN.test(text) ? text.length : stringWidth(text));

/** Aligned lines, of cells that are each one line. `numeric` lists the columns to set flush right. */
export function tableLines(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string[] {
  const lines = rows.map(() => "");
  const columns = rows.reduce((most, { length }) => Math.max(most, length), 0);
  for (let column = 0; column < columns; column++) {
    const isNumeric = numeric.includes(column);
    // Nothing follows the last column, so its text need not be measured.
    const isPadded = isNumeric || column < columns - 1;
    const widths = rows.map((row) => (isPadded ? widthOf(row[column] ?? "") : 0));
    const widest = widths.reduce((most, width) => (width > WIDEST_COLUMN ? most : Math.max(most, width)), 0);
    rows.forEach((row, at) => {
      const space = " ".repeat(Math.max(0, widest - widths[at]));
      const cell = row[column] ?? "";
      lines[at] += `${isNumeric ? space + cell : cell + space}  `;
    });
  }
  return lines.map((line) => line.trimEnd());
}

export interface Section {
  heading: string;
  lines: readonly string[];
}

/** Leaves out sections without lines. Only headings start at the margin, so a user's text cannot pass for one. */
export function sectionsText(sections: readonly Section[]): string {
  return sections
    .filter(({ lines }) => lines.length > 0)
    .map(({ heading, lines }) => `${heading}\n  ${lines.join("\n  ")}`)
    .join("\n\n");
}
