// A profile as the paper writes it, a line for each person:
//   1: a > b = c > d, with gaps (a,d) > (a,b) > (b,d)
//   2: a 0.9, b 0.4, d 0

import { aloneOrTied } from "../../intensity/ties.ts";
import type { Gap, Statement } from "../../intensity/types.ts";
import { notationIssue } from "../../messages/issues/notation.ts";
import { fileNote } from "../../messages/notes/files.ts";
import type { PersonDocument } from "../../problem/document.ts";
import { inNaturalOrder } from "../names.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { indexIn, type StatedProblem } from "../stated-problem.ts";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
export const SIGNS = ">≻=~∼(),:;…";
const TOKEN = new RegExp(`${QUOTED}|[${SIGNS}"]|[^${SIGNS}"\\s](?:[^${SIGNS}"]*[^${SIGNS}"\\s])?`, "g");
const STARTS_WITH_PERSON = new RegExp(String.raw`^\s*(?:${QUOTED}|[^${SIGNS}"\t]+):(?:\s|$|[^\d/])`);
const RATED = /^(?:(.*\S)\s+)?([-−]?\d*\.?\d+(?:e[-+]?\d+)?)$/i;
const SAME_SIGN: Record<string, string> = { "≻": ">", "~": "=", "∼": "=", ";": "," };
const SAYS_SOMETHING = /[>≻]|:[^,]+\s-?[\d.]+,\s/;
const HAS_GAPS = /[>≻].*, with gaps \(/;

interface Row {
  line: string;
  row: number;
}

const rowsOf = (text: string): Row[] => text.split(/\r\n?|\n/).map((line, at) => ({ line, row: at + 1 }));
const isContent = ({ line }: Row) => !/^\s*(#|$)/.test(line);
const isPerson = ({ line }: Row) => STARTS_WITH_PERSON.test(line) && !line.trim().includes("\t");

function startsAsProfile(rows: readonly Row[]): boolean {
  const first = rows.filter(isContent).slice(0, 2);
  return first.every(isPerson) && first.some(({ line }) => SAYS_SOMETHING.test(line));
}

/** keener prints a profile indented, among sentences and tables. These are the rows of any such. */
function printedIn(rows: readonly Row[]): Row[] {
  const blocks: Row[][] = [];
  let above = 0;
  for (const row of rows) {
    const indent = row.line.search(/[^ ]/);
    if (indent > 0 && indent === above) blocks[blocks.length - 1].push(row);
    else blocks.push([row]);
    above = indent;
  }
  const profiles = blocks.filter(startsAsProfile);
  const isPrinted = profiles.some((block) => block.length > 1);
  return isPrinted ? profiles.flat() : [];
}

export function looksLikeNotation(text: string): boolean {
  const rows = rowsOf(text.slice(0, 100_000)).slice(0, 200);
  return (
    startsAsProfile(rows) || printedIn(rows).length > 0 || rows.some((row) => isPerson(row) && HAS_GAPS.test(row.line))
  );
}

class Line {
  private readonly tokens: string[];
  private at = 0;

  constructor(
    text: string,
    private readonly place: { file: string; row: number },
  ) {
    this.tokens = (text.match(TOKEN) ?? []).map((token) => SAME_SIGN[token] ?? token);
  }

  private get next(): string | undefined {
    return this.tokens[this.at];
  }

  private fail(expected: "name" | "rating" | "end" | "gaps" | ":" | "(" | "," | ")"): never {
    return giveUp(notationIssue("notation-unexpected", { ...this.place, expected, found: this.next ?? null }));
  }

  private takes(token: string): boolean {
    if (this.next !== token) return false;
    this.at++;
    return true;
  }

  private expect(sign: ":" | "(" | "," | ")"): void {
    if (!this.takes(sign)) this.fail(sign);
  }

  private name(): string {
    const token = this.next;
    if (token === undefined || (`${SIGNS}"`.includes(token[0]) && token.length === 1)) this.fail("name");
    try {
      const name = token.startsWith('"') ? JSON.parse(token) : token;
      this.at++;
      return name;
    } catch {
      return this.fail("name");
    }
  }

  private chain<Entry>(entry: () => Entry): Entry[][] {
    const levels = [[entry()]];
    for (;;) {
      if (this.takes(">")) levels.push([entry()]);
      else if (this.takes("=")) levels[levels.length - 1].push(entry());
      else return levels;
    }
  }

  private gap(): Gap {
    this.expect("(");
    const better = this.name();
    this.expect(",");
    const worse = this.name();
    this.expect(")");
    return [better, worse];
  }

  private ratings(): Statement {
    const rated = new Map<string, number>();
    do {
      const quoted = this.next?.startsWith('"') ? this.name() : undefined;
      const [, bare, rating] = RATED.exec(this.next ?? "") ?? [];
      if (rating === undefined || (quoted === undefined) === (bare === undefined)) this.fail("rating");
      const item = quoted ?? bare;
      if (rated.has(item)) giveUp(notationIssue("notation-rated-twice", { ...this.place, item }));
      rated.set(item, Number(rating.replace("−", "-")));
      this.at++;
    } while (this.takes(","));
    return { ratings: Object.fromEntries(rated) };
  }

  private statement(): Statement {
    if (this.next === undefined) return { ranking: [] };
    const rest = this.tokens.slice(this.at);
    // A lone "Room 1" is a name.
    if (rest.includes(",") && !rest.some((token) => [">", "=", "("].includes(token))) return this.ratings();
    const ranking = this.next === "(" ? undefined : this.chain(() => this.name()).map(aloneOrTied);
    if (ranking && !this.takes(",")) return { ranking };
    if (!this.takes("with gaps") && this.next !== "(") this.fail("gaps");
    const gaps = this.chain(() => this.gap());
    return { ranking: ranking ?? rankingUnder(gaps.flat()), gaps: gaps.map(aloneOrTied) };
  }

  person(): PersonDocument {
    const id = this.name();
    this.expect(":");
    const statement = this.statement();
    if (this.next !== undefined) this.fail("end");
    return { id, ...statement };
  }
}

/** An item is as good as the number of gaps that start from it. Validation refuses gaps that make no ranking. */
function rankingUnder(gaps: readonly Gap[]): string[] {
  const wins = new Map(gaps.flat().map((item) => [item, 0]));
  for (const [better] of gaps) wins.set(better, (wins.get(better) ?? 0) + 1);
  return [...wins].sort((a, b) => b[1] - a[1]).map(([item]) => item);
}

export function readNotation(text: string, file: string, log: ReadingLog): StatedProblem {
  const rows = rowsOf(text);
  const printed = startsAsProfile(rows) ? [] : printedIn(rows);
  const lines = (printed.length > 0 ? printed : rows).filter(isContent);
  if (printed.length > 0) {
    log.note(fileNote("profile-among-text", { file, first: printed[0].row, last: printed[printed.length - 1].row }));
  }
  const people = lines.map(({ line, row }) => new Line(line, { file, row }).person());
  const items = new Set(people.flatMap(({ ranking, ratings = {} }) => ranking?.flat() ?? Object.keys(ratings)));
  return {
    document: { version: 1, items: inNaturalOrder(items), people },
    rowOf: (issue) => lines[indexIn("people", issue)]?.row,
  };
}
