// How the files agree with each other, which holds in any language.

import { countWhere, groupBy } from "../base/collections.ts";
import { splitTitle } from "./merge/traits.ts";
import { looseKey } from "./names.ts";
import type { Sheet } from "./tables/csv.ts";

/** Whether another file holds this name. */
export type Mentions = (name: string) => boolean;

export interface Wish {
  is: Mentions;
  wrote: string[];
}

/** What the other files say, as far as there are any. */
export interface Context {
  items?: Mentions;
  people?: Mentions;
  /** For the items, the names that have limits. For the limits, the names that the items give. */
  groups?: Mentions;
  /** For the items, what the roster holds. For the roster, whom the items are open to. */
  tags?: Mentions;
  /** For the items: some people, each with what the roster says of them and what they wrote. */
  wishes?: () => Wish[];
  /** Set where files are added one at a time, so that those which would explain this one may be yet to come. */
  isOneByOne?: boolean;
  /** About how many people want a seat. */
  headcount?: number;
  /** The seats of each item that does not state its own. */
  capacity?: number;
}

const SAMPLE = { rows: 3000, cells: 30_000, characters: 600, wishes: 200 };

/** A cell, and each name that it may hold: in a list, in brackets, or beside a code. */
function namesWithin(cell: string): string[] {
  if (/^[\p{L}\d ]*$/u.test(cell) && !/\d /.test(cell)) return [cell];
  const text = cell.slice(0, SAMPLE.characters);
  const parts = [/[;|\n]/, /[;,|\n>=&/]| and /, /[;,|\n[\](){}"]| - |: |(?:^| )\d+[.)] /].flatMap((sign) =>
    text.split(sign),
  );
  const codes = [text, ...parts].flatMap((part) => Object.values(splitTitle(part.trim()) ?? {}));
  const words = /^[\w ]+$/.test(text) ? text.split(/(?<=\d) /) : [];
  return [cell, ...parts, ...codes, ...words].map((part) => part.trim()).filter(Boolean);
}

/** The names are gathered only if somebody asks, since headers often settle everything. */
export function mentionsAmong(cells: () => Iterable<string>): Mentions {
  let keys: Set<string> | undefined;
  return (name) => {
    keys ??= new Set([...new Set(cells())].flatMap(namesWithin).map(looseKey));
    return keys.has(looseKey(name));
  };
}

export function mentionsIn(sheets: readonly { rows: readonly (readonly string[])[] }[]): Mentions {
  return mentionsAmong(() => {
    const cells = new Set<string>();
    for (const { rows } of sheets) {
      const most = cells.size + SAMPLE.cells;
      for (let at = 0; at < Math.min(rows.length, SAMPLE.rows) && cells.size < most; at++) {
        for (const cell of rows[at]) cells.add(cell);
      }
    }
    return cells;
  });
}

/** Pairs the first rows of the preferences with the roster's, by a cell that only one row of the roster has. */
export function wishesIn(sheets: readonly Sheet[], roster: Sheet): Wish[] {
  const cells = roster.rows.slice(0, SAMPLE.rows).flatMap((row) => row.map((cell) => ({ key: looseKey(cell), row })));
  const owners = groupBy(cells, ({ key }) => (key.length > 2 ? key : undefined));
  return sheets
    .flatMap(({ rows }) => rows.slice(1, SAMPLE.wishes))
    .flatMap((wrote) => {
      const [owner] = wrote.map((cell) => owners.get(looseKey(cell))).find((same) => same?.length === 1) ?? [];
      return owner ? [{ is: mentionsAmong(() => owner.row), wrote: wrote.flatMap(namesWithin) }] : [];
    });
}

/** The share of some values that another file holds, or 0 if it is so low as to be chance. */
export function agreement(values: readonly string[], isMentioned: Mentions | undefined): number {
  const found = isMentioned ? countWhere(values, isMentioned) : 0;
  return found > 0 && found >= Math.min(2, values.length) && found >= 0.3 * values.length ? found / values.length : 0;
}

/** For cells that may each name several: whether any part is held. */
export function inPart(isMentioned: Mentions | undefined): Mentions | undefined {
  return (
    isMentioned &&
    ((cell) => namesWithin(cell).some((name) => /\p{L}/u.test(name) && isMentioned(name)) || isMentioned(cell))
  );
}

/** About how many people a sheet of preferences is from: its rows, unless its first columns all repeat, as pairs' do. */
export function headcountOf({ rows }: Sheet): number {
  const count = rows.findLastIndex((row) => row.some(Boolean));
  const width = rows[count]?.length ?? 0;
  if (width > 4 || count > 20_000) return count;
  const kinds =
    Math.max(...Array.from({ length: width }, (_, index) => new Set(rows.map((row) => row[index])).size)) - 1;
  return 3 * kinds < 2 * count ? kinds : count;
}
