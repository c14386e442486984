import type { Command } from "commander";
import { summariseProblem } from "../../report/text/problem.ts";
import { saveProblem } from "../output-file.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { print, printJson, printNote } from "../terminal.ts";

async function run(file: string, flags: ProblemFlags & { json?: boolean; out?: string }): Promise<void> {
  const { document } = await loadProblem(file, flags);
  const written = flags.out === undefined ? [] : [...(await saveProblem(flags.out, document)), `Wrote ${flags.out}.`];
  if (flags.json) printJson(document);
  else print(summariseProblem(document));
  for (const note of written) printNote(note);
}

export function define(program: Command): void {
  const command = program
    .command("read")
    .description("show how a file is understood, or convert it")
    .argument("<file>", "the preferences")
    .option("--json", "print the problem document")
    .option("--out <file>", "also write the problem as .json, .csv, .tsv, .xlsx or PrefLib (.soc, .soi, .toc, .toi)");
  withProblemFlags(command).action(run);
}
