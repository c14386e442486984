import type { Command } from "commander";
import { check } from "../../audit/audit.ts";
import { readAllocationFor } from "../../formats/read-allocation.ts";
import { summariseVerdict } from "../../report/text/verdict.ts";
import { readSource } from "../files.ts";
import { controlFrom, type EffortFlags, withEffortFlags } from "../flags.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { print, printJson } from "../terminal.ts";

async function run(file: string, allocation: string, flags: ProblemFlags & EffortFlags & { json?: boolean }) {
  const { document } = await loadProblem(file, flags);
  const { assignment } = await readAllocationFor(readSource(allocation), document, {
    refuseUnknown: true,
  });
  const verdict = await check(document, assignment, controlFrom(flags));
  if (flags.json) printJson(verdict);
  else print(summariseVerdict(document, assignment, verdict));
}

export function define(program: Command): void {
  const command = program
    .command("check")
    .description("audit any allocation, and show one that beats it")
    .argument("<file>", "the preferences")
    .argument("<allocation>", "a table of person and item, or a saved result")
    .option("--json", "print the verdict as JSON");
  withProblemFlags(withEffortFlags(command)).action(run);
}
