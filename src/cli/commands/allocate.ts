import { type Command, Option } from "commander";
import { compile } from "../../problem/compile.ts";
import { summariseResult } from "../../report/text/result.ts";
import { allocateCompiled } from "../../rules/allocate.ts";
import { RULE_NAMES, RULES, ruleNamed } from "../../rules/table.ts";
import type { AllocateOptions } from "../../rules/types.ts";
import { controlFrom, type EffortFlags, parseList, withEffortFlags } from "../flags.ts";
import { checkResultExtension, saveResult } from "../output-file.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { KEEP_FLAG, loadAllocation, loadKept } from "../saved-result.ts";
import { print, printJson, printNote } from "../terminal.ts";

type Flags = ProblemFlags &
  EffortFlags &
  Pick<AllocateOptions, "rule" | "seed" | "seatUnanswered" | "moveUp" | "order" | "start"> & {
    previous?: string;
    keep?: string;
    out?: string[];
    json?: boolean;
  };

async function run(file: string, flags: Flags): Promise<void> {
  const { rule, seed, seatUnanswered, moveUp, order, start, out = [] } = flags;
  for (const name of out) checkResultExtension(name);
  const { document, notes, validated, contacts } = await loadProblem(file, flags);
  const previous = flags.previous === undefined ? undefined : await loadAllocation(flags.previous, document);
  const problem = compile(document, seed, validated, await loadKept(flags.keep, document));
  // The digest is part of reading, which a time limit does not count.
  void problem.digest;
  const control = controlFrom(flags);
  const solved = await allocateCompiled(problem, { rule, seatUnanswered, order, start, previous, moveUp, ...control });
  const result = { ...solved, notes: [...new Set([...notes, ...solved.notes])] };
  for (const name of out) await saveResult(name, document, result, control, { contacts });
  if (flags.json) printJson(result);
  else print(summariseResult(problem, result));
  for (const name of out) printNote(`Wrote ${name}.`);
}

export function define(program: Command): void {
  const command = program
    .command("allocate")
    .description("give each person an item, and say what is proved of the result")
    .argument("<file>", "the preferences: CSV, TSV, xlsx, PrefLib or JSON")
    .option("--rule <name>", "one of the rules below (default: efficient)", ruleNamed)
    .option("--seed <text>", "keys the lottery that breaks ties (default: a digest of the problem)")
    .option(
      "--out <file>",
      "also write .csv, .tsv, .xlsx, .json or an .html report; may be repeated",
      (name, names: string[] = []) => [...names, name],
    )
    .option("--json", "print the result as JSON")
    .option("--previous <result>", "move as few people as possible from this earlier result")
    .option("--move-up", "with --previous: pass freed seats on, with nobody worse off for it")
    .option(...KEEP_FLAG)
    .option("--seat-unanswered", "give leftover seats to people on the roster who did not answer")
    .option("--order <ids>", "the priority order, separated by commas, in place of the lottery", parseList(String))
    .addOption(
      new Option("--start <rule>", "what priority-swap starts from").choices([
        "random-priority",
        "probabilistic-serial",
      ]),
    )
    .addHelpText(
      "after",
      () => `\nRules:\n${RULE_NAMES.map((name) => `  ${name}\n      ${RULES[name].summary}`).join("\n")}`,
    );
  withProblemFlags(withEffortFlags(command)).action(run);
}
