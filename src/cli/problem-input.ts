import { type Command, Option } from "commander";
import { without } from "../base/collections.ts";
import { readLayout } from "../formats/layout/saved.ts";
import { summaryOf } from "../formats/layout/summary.ts";
import type { TableView } from "../formats/layout/types.ts";
import { SIDE_KINDS, type SideKind } from "../formats/layout/types.ts";
import { OPTION_WORDS, type ReadOptions, type Source } from "../formats/options.ts";
import { readValidated, type ValidatedRead } from "../formats/read-problem.ts";
import { ReadError, ReadingLog } from "../formats/reading-log.ts";
import type { MessageOf } from "../messages/catalogue.ts";
import type { LAYOUT_NOTES } from "../messages/notes/layout.ts";
import { readSource, refuseOverwriting, writeWhole } from "./files.ts";
import { parseCount } from "./flags.ts";
import { printNote } from "./terminal.ts";
import { forCommand } from "./wording.ts";

/** The reader's options, with the names of the side files in place of their content. */
export type ProblemFlags = Omit<ReadOptions, SideKind | "layout"> &
  Partial<Record<SideKind | "layout" | "saveLayout", string>>;

/** The flags by which the commands name files to write. */
type OutputFlags = Partial<Record<"out" | "dot" | "csv" | "latex" | "chart", string | string[]>>;

function flagGroups(): Record<string, Option[]> {
  return {
    "Items and constraints:": [
      new Option("--items <file>", "a table of item, capacity, min, mayClose, group, open to, code and label"),
      new Option("--capacity <count>", "the seats of each item that does not state its own").argParser(parseCount),
      new Option("--min <count>", "the fewest people on each item that does not state its own").argParser(parseCount),
      new Option("--may-close", "let an item take nobody instead of its minimum"),
      new Option("--groups <file>", "a table of group, capacity and min, such as supervisors' limits"),
      new Option("--blank-limit <limit>", 'for each group that leaves its limit blank: a number, or "none"'),
      new Option("--blank-group <which>", "the group of an item that leaves its own blank").choices(
        OPTION_WORDS.blankGroup,
      ),
      new Option("--pins <file>", "a table of person and item: who must get what"),
      new Option("--bans <file>", "a table of person and item: who must not get what"),
      new Option(
        "--roster <file>",
        "everybody who was asked, to list those who did not answer, and their tags and priority",
      ),
      new Option("--first <file>", "a list of people who come before all others"),
    ],
    "Reading the preferences:": [
      new Option(
        "--values <kind>",
        "what the cells hold: ranks (1 is best), ratings (high is best), items (names, best first), reversed (names, worst first) or ticks (names, all equal)",
      ).choices(OPTION_WORDS.values),
      new Option("--scale <words>", 'the words in the cells, best first, such as "Yes,Maybe,No"'),
      new Option("--unacceptable <value>", "the number or word that rules an item out"),
      new Option("--unlisted <how>", "items that a person leaves out (default: forbid)").choices(OPTION_WORDS.unlisted),
      new Option("--choice-columns <columns>", "the columns of preferences: headers, letters, or a range such as H:M"),
      new Option("--date-order <order>", "whether dates put the day or the month first").choices(
        OPTION_WORDS.dateOrder,
      ),
      new Option("--decimal <mark>", "the decimal mark of numbers such as 1,250").choices(OPTION_WORDS.decimal),
      new Option("--encoding <name>", "for text that is not Unicode, such as windows-1250"),
    ],
    "Correcting a layout (items:…, roster:… or groups:… aims a value at that file):": [
      new Option("--role <columns=role>", "what columns hold, such as H:M=choice, Year=ignored or items:C=capacity"),
      new Option("--match <answer>", "who a doubtful row is, such as person:s9=s1, or person:s9= for somebody new"),
      new Option("--sheet <name>", "the sheet, by name or number; several, as 7a/7b; or part of one, as F:H"),
      new Option("--id-column <column>", "the column that names each person, by header or letter"),
      new Option("--means <cell=sense>", "what a cell stands for, such as 99=nothing, 99=itself, P1=Kites or /=tie"),
      new Option("--skip-rows <rows>", "rows that are nobody's answer, such as 2,40-42 or 2=seats, or none"),
      new Option("--header-row <row>", "the header's row, its two rows such as 3-4, or none"),
      new Option("--orientation <way>", "where the people are").choices(OPTION_WORDS.orientation),
      new Option(
        "--repeats <which>",
        "which of a person's rows counts if no time tells, or Anna=apart for namesakes",
      ).choices(OPTION_WORDS.repeats),
    ].map((option) => option.argParser((value, earlier: string[] = []) => [...earlier, value])),
    "Using a layout again:": [
      new Option("--save-layout <file>", "save how the files were read"),
      new Option("--layout <file>", "read the files as a saved layout says"),
    ],
  };
}

export function withProblemFlags(command: Command): Command {
  for (const [heading, options] of Object.entries(flagGroups())) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

/** The tables without the unused columns that a note names, so that none is named twice. */
function withoutNoted({ tables, codedNotes }: ValidatedRead): TableView[] {
  const notes = codedNotes.filter(({ code }) => code === "unused-columns") as MessageOf<
    typeof LAYOUT_NOTES,
    "unused-columns"
  >[];
  return tables.map((view) => {
    const noted = notes.find(({ table }) => table === view.layout.kind)?.columns.map(({ column }) => column) ?? [];
    return { ...view, unused: without(view.unused, noted) };
  });
}

/** Reads a problem and its side files, and prints what was assumed on standard error. */
export async function loadProblem(file: string, flags: ProblemFlags & OutputFlags): Promise<ValidatedRead> {
  refuseOverwriting(
    [file, ...SIDE_KINDS.flatMap((kind) => flags[kind] ?? [])],
    [flags.out, flags.dot, flags.csv, flags.latex, flags.chart, flags.saveLayout].flatMap((names) => names ?? []),
  );
  const log = new ReadingLog();
  const open = (name: string) => log.attempt(() => readSource(name));
  const source = await open(file);
  const sides: Partial<Record<SideKind, Source>> = {};
  for (const kind of SIDE_KINDS) sides[kind] = flags[kind] === undefined ? undefined : await open(flags[kind]);
  const saved = flags.layout === undefined ? undefined : await open(flags.layout);
  const layout = saved && (await log.attempt(() => readLayout(saved, log)));
  log.throwIfFaulty();
  const options = { ...(flags as Omit<ProblemFlags, SideKind>), ...sides, layout };
  const read = await readValidated(source as Source, options).catch(async (error) => {
    if (!(error instanceof ReadError)) throw error;
    return (await import("./reading/settle.ts")).settle(source as Source, options, error);
  });
  for (const { message } of summaryOf(withoutNoted(read), read.document)) printNote(message);
  for (const { message } of await forCommand(read.codedNotes)) printNote(`Note: ${message}`);
  if (flags.saveLayout !== undefined) writeWhole(flags.saveLayout, `${JSON.stringify(read.layout, null, 2)}\n`);
  return read;
}
