import type { Command } from "commander";
import { InputError } from "../../base/errors.ts";
import { resultIssue } from "../../messages/issues/results.ts";
import { reportOn } from "../../report/html.ts";
import { supervisorListsOn } from "../../report/supervisors.ts";
import { writeWhole } from "../files.ts";
import { controlFrom, type EffortFlags, withEffortFlags } from "../flags.ts";
import { type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { loadWithResult } from "../saved-result.ts";
import { printNote } from "../terminal.ts";

type Flags = ProblemFlags & EffortFlags & { out: string; title?: string; comparison: boolean; supervisors?: boolean };

async function run(file: string, result: string, flags: Flags): Promise<void> {
  // This also keeps a slip from overwriting the preferences or the result.
  if (!/\.html?$/i.test(flags.out)) throw new InputError([resultIssue("report-not-html", { file: flags.out })]);
  const recalled = await loadWithResult(file, result, flags);
  const comparison = flags.comparison ? undefined : false;
  const { title } = flags;
  const page = flags.supervisors
    ? supervisorListsOn(recalled, { title, contacts: recalled.contacts })
    : await reportOn(recalled, { title, comparison, ...controlFrom(flags) });
  writeWhole(flags.out, page);
  printNote(`Wrote ${flags.out}.`);
}

export function define(program: Command): void {
  const command = program
    .command("report")
    .description("write one self-contained page about a result, for a committee")
    .argument("<file>", "the preferences, with the same flags as for allocate")
    .argument("<result>", "a saved result, or a table of person and item")
    .requiredOption("--out <file>", "the .html file to write")
    .option("--title <text>", "its heading (default: Allocation report)")
    .option("--supervisors", "write a printable list for each supervisor instead")
    .option("--no-comparison", "do not run the other rules");
  withProblemFlags(withEffortFlags(command)).action(run);
}
