import type { Command } from "commander";
import { type CompareOptions, compareCompiled } from "../../explain/compare.ts";
import { compile } from "../../problem/compile.ts";
import { comparisonFigures, comparisonTables } from "../../report/comparison-tables.ts";
import { summariseComparison } from "../../report/text/comparison.ts";
import { ruleNamed } from "../../rules/table.ts";
import { controlFrom, type EffortFlags, parseList, withEffortFlags } from "../flags.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { KEEP_FLAG, loadKept } from "../saved-result.ts";
import { saveTables, type TableFlags, withTableFlags } from "../table-files.ts";
import { print, printJson } from "../terminal.ts";

type Flags = ProblemFlags &
  EffortFlags &
  TableFlags &
  Pick<CompareOptions, "seed" | "rule" | "rules"> & { keep?: string; json?: boolean };

async function run(file: string, flags: Flags): Promise<void> {
  const { document, validated } = await loadProblem(file, flags);
  const problem = compile(document, flags.seed, validated, await loadKept(flags.keep, document));
  const comparison = await compareCompiled(problem, { rule: flags.rule, rules: flags.rules, ...controlFrom(flags) });
  if (flags.json) printJson(comparison);
  else print(summariseComparison(problem, comparison));
  saveTables(flags, comparisonTables(comparison), comparisonFigures(comparison));
}

export function define(program: Command): void {
  const command = program
    .command("compare")
    .description("run the rules side by side, and show whom the intensities and priority moved")
    .argument("<file>", "the preferences")
    .option("--rules <names>", "only these rules, separated by commas (default: all)", parseList(ruleNamed))
    .option(
      "--rule <name>",
      "the rule whose use of intensities is shown, by running it on rankings alone too (default: efficient)",
      ruleNamed,
    )
    .option("--seed <text>", "one seed for every rule (default: a digest of the problem)")
    .option(...KEEP_FLAG)
    .option("--json", "print the comparison as JSON");
  withProblemFlags(withEffortFlags(withTableFlags(command))).action(run);
}
