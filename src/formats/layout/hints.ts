// The options that correct a layout are words, so that a flag, a form's field and a question's choice are one thing.
// "items:…" aims one at the items. Without such a prefix it is about the file that is being read.
import type { ReadIssue, ReadOptions, TableOptions } from "../options.ts";
import { checkedLayout } from "./saved.ts";
import { TABLE_KINDS, type TableKind, type TableLayout } from "./types.ts";

/** The options that can be aimed at a table, and given several times. */
const AIMED_OPTIONS = ["role", "sheet", "idColumn", "headerRow", "orientation", "repeats"] as const;
type AimedOption = (typeof AIMED_OPTIONS)[number];

/** The options to which a further answer is added, and does not replace the last. */
const REPEATED_OPTIONS: readonly string[] = [...AIMED_OPTIONS, "match", "means", "skipRows"];

/** What the user has said about one table. */
export interface Hints extends Partial<Record<Exclude<AimedOption, "role">, string>> {
  kind: TableKind;
  /** Each is "COLUMNS=ROLE". A later one overrules an earlier one. */
  roles: string[];
  /** What "Anna=apart" and the like say of the rows under one id. */
  repeatsById?: Map<string, string>;
  saved?: TableLayout;
  blankLimit?: TableOptions["blankLimit"];
  blankGroup?: TableOptions["blankGroup"];
  encoding?: string;
  decimal?: TableOptions["decimal"];
}

/** "ignored:Notes" is the sheet that is no table at all. */
const PREFIX = new RegExp(`^(${[...TABLE_KINDS, "ignored"].join("|")}):(.+)$`, "s");

export const REPEATS_OF = /^(.+)=(first|last|apart)$/s;

/** The values of an option that are aimed at a table. Those without a prefix are for the `main` one. */
export function aimedAt(kind: TableKind | "ignored", option: unknown, main: TableKind = "preferences"): string[] {
  return [option ?? []].flat().flatMap((value) => {
    const [, target = main, rest = String(value)] = PREFIX.exec(String(value)) ?? [];
    return target === kind ? [rest] : [];
  });
}

/** A value that is about this table, whichever file is the main one. */
export function aim(kind: TableKind | "ignored", value: string): string {
  return kind === "preferences" && !PREFIX.test(value) ? value : `${kind}:${value}`;
}

export function hintsFor(kind: TableKind, options: TableOptions, main: TableKind = "preferences"): Hints {
  const last = (option: AimedOption) => aimedAt(kind, options[option], main).at(-1);
  const repeats = aimedAt(kind, options.repeats, main);
  return {
    kind,
    roles: aimedAt(kind, options.role, main),
    sheet: last("sheet"),
    idColumn: last("idColumn"),
    headerRow: last("headerRow"),
    orientation: last("orientation"),
    repeats: repeats.findLast((said) => !REPEATS_OF.test(said)),
    repeatsById: new Map(
      repeats.map((said) => REPEATS_OF.exec(said)).flatMap((parts) => (parts ? [[parts[1], parts[2]]] : [])),
    ),
    saved: options.layout && checkedLayout(options.layout).tables.find((table) => table.kind === kind),
    blankLimit: options.blankLimit,
    blankGroup: options.blankGroup,
    encoding: options.encoding,
    decimal: options.decimal,
  };
}

/** The options with an answer to a question added. Earlier answers stay. */
export function withAnswer<Options extends Partial<Record<keyof ReadOptions, unknown>>>(
  options: Options,
  { option }: Pick<ReadIssue, "option">,
  choice: string | readonly string[],
): Options {
  if (!option) return options;
  const earlier = REPEATED_OPTIONS.includes(option) ? options[option] : undefined;
  return { ...options, [option]: earlier === undefined ? choice : [earlier, choice].flat() };
}
