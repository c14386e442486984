import type { Command } from "commander";
import { audit } from "../../audit/audit.ts";
import { createControl } from "../../base/control.ts";
import { readAllocationFor } from "../../formats/read-allocation.ts";
import { toAllocation } from "../../problem/allocation.ts";
import { compile } from "../../problem/compile.ts";
import { keptIn } from "../../problem/kept.ts";
import { summariseVerdict } from "../../report/text/verdict.ts";
import { readSource } from "../files.ts";
import { controlFrom, type EffortFlags, withEffortFlags } from "../flags.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { loadKept } from "../saved-result.ts";
import { print, printJson } from "../terminal.ts";

type Flags = ProblemFlags & EffortFlags & { keep?: string; json?: boolean };

async function run(file: string, allocationFile: string, flags: Flags) {
  const { document, validated } = await loadProblem(file, flags);
  const earlier = await loadKept(flags.keep, document);
  const saved = await readAllocationFor(readSource(allocationFile), document, { refuseUnknown: !earlier });
  const problem = compile(document, undefined, validated, earlier ?? keptIn(saved));
  const allocation = toAllocation(problem, saved);
  const control = controlFrom(flags);
  const effort = control.effort ?? document.settings?.effort;
  const verdict = await audit(problem, allocation, createControl({ ...control, effort }, problem.options));
  if (flags.json) printJson(verdict);
  else print(summariseVerdict(problem, allocation, verdict));
}

export function define(program: Command): void {
  const command = program
    .command("check")
    .description("audit any allocation, and show one that beats it")
    .argument("<file>", "the preferences")
    .argument("<allocation>", "a table of person and item, or a saved result")
    .option("--keep <result>", "the earlier round whose seats were kept, where the allocation does not say")
    .option("--json", "print the verdict as JSON");
  withProblemFlags(withEffortFlags(command)).action(run);
}
