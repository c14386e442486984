import type { Command } from "commander";
import { InputError } from "../../base/errors.ts";
import { reportOn } from "../../report/html.ts";
import { writeWhole } from "../files.ts";
import { controlFrom, type EffortFlags, withEffortFlags } from "../flags.ts";
import { type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { loadWithResult } from "../saved-result.ts";
import { printNote } from "../terminal.ts";

type Flags = ProblemFlags & EffortFlags & { out: string; title?: string; comparison: boolean };

async function run(file: string, result: string, flags: Flags): Promise<void> {
  // This also keeps a slip from overwriting the preferences or the result.
  if (!/\.html?$/i.test(flags.out))
    throw new InputError([{ file: flags.out, message: "A report's name must end in .html." }]);
  const recalled = await loadWithResult(file, result, flags);
  const comparison = flags.comparison ? undefined : false;
  writeWhole(flags.out, await reportOn(recalled, { title: flags.title, comparison, ...controlFrom(flags) }));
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
    .option("--no-comparison", "do not run the other rules");
  withProblemFlags(withEffortFlags(command)).action(run);
}
