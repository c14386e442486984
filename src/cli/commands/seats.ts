import type { Command } from "commander";
import { seatsOf } from "../../explain/seats/seats.ts";
import { summariseSeats } from "../../report/text/seats.ts";
import { controlFrom, type EffortFlags, withEffortFlags } from "../flags.ts";
import { type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { loadWithResult } from "../saved-result.ts";
import { print, printJson } from "../terminal.ts";

async function run(file: string, result: string, flags: ProblemFlags & EffortFlags & { json?: boolean }) {
  const recalled = await loadWithResult(file, result, flags);
  const seats = await seatsOf(recalled, controlFrom(flags));
  if (flags.json) printJson(seats);
  else print(summariseSeats(recalled.problem, seats));
}

export function define(program: Command): void {
  const command = program
    .command("seats")
    .description("show what is left, and where one more seat would help most")
    .argument("<file>", "the preferences, with the same flags as for allocate")
    .argument("<result>", "a saved result, or a table of person and item")
    .option("--json", "print it as JSON");
  withProblemFlags(withEffortFlags(command)).action(run);
}
