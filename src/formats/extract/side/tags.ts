import { allDistinct } from "../../../base/collections.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import { tagKey } from "../../../problem/tags.ts";
import type { Mentions } from "../../other-files.ts";
import type { Line } from "../../tables/header.ts";
import type { Rows } from "./rows.ts";

const EVERYBODY = /^(?:all|any|anyone|anybody|everyone|everybody|alle|tous|todos|tutti|\*)$/i;
const NOTHING = /^(?:[-–—]+|n\/a)$/i;

const partsOf = (cell: string, sign: RegExp) =>
  cell
    .split(sign)
    .map((part) => part.trim())
    .filter(Boolean);

/** A form's "Power Systems (EPSE) - 2 years" is what a roster calls EPSE. */
const codeIn = (tag: string) => /. \(([\p{L}\d][\p{L}\d&_-]{0,15})\)/u.exec(tag)?.[1];

/** Reads the tags in a role's columns. `isKnown` has what the other table holds, and settles what a cell leaves open. */
export function tagReader(
  rows: Rows,
  role: "tags" | "openTo",
  isKnown?: Mentions,
): (line: Line) => string[] | null | undefined {
  if (rows.of(role).length === 0) return () => undefined;
  const writtenIn = (line: Line) => rows.filled(line, role).flatMap((cell) => partsOf(cell, /[;|\n]/));
  const written = new Set(rows.table.lines.flatMap(writtenIn));
  const standsAlone = (part: string) => written.has(part) || isKnown?.(part) || isKnown?.(codeIn(part) ?? part);
  // A comma may stand inside a tag, so it parts two only where one of them is known alone.
  const split = (tag: string) => (tag.includes(",") && partsOf(tag, /,/).some(standsAlone) ? partsOf(tag, /,/) : [tag]);
  const all = [...new Set([...written].flatMap(split))];
  const areCoded = all.length > 1 && all.every(codeIn) && allDistinct(all.map(codeIn));
  const isShort = (tag: string) =>
    role === "openTo" && (isKnown ? !isKnown(tag) && isKnown(codeIn(tag) ?? tag) : areCoded);
  const short = new Map(all.filter(isShort).map((tag) => [tag, codeIn(tag) ?? tag]));
  for (const [long, tag] of [...short].slice(0, 1)) {
    rows.log.note(sideNote("tags-shortened", { file: rows.table.file, written: long, tag }));
  }
  return (line) => {
    const tags = writtenIn(line)
      .flatMap(split)
      .filter((tag) => !NOTHING.test(tag))
      .map((tag) => short.get(tag) ?? tag);
    const isOpen = role === "openTo" && tags.some((tag) => EVERYBODY.test(tag) && !isKnown?.(tag));
    return tags.length === 0 || isOpen ? null : [...new Map(tags.map((tag) => [tagKey(tag), tag])).values()];
  };
}
