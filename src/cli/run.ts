import { CommanderError } from "commander";
import { ConstraintError, describeIssues, KeenerError } from "../base/errors.ts";
import { createProgram } from "./program.ts";
import type { UnsettledError } from "./reading/settle.ts";
import { printNote } from "./terminal.ts";
import { forCommand } from "./wording.ts";

async function exitCodeFor(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof KeenerError) {
    printNote(describeIssues(await forCommand(error.issues)));
    if ("advice" in error) for (const line of (error as UnsettledError).advice) printNote(line);
    return error instanceof ConstraintError ? 3 : 2;
  }
  printNote(`keener met a fault of its own: ${error instanceof Error ? error.message : String(error)}`);
  printNote(process.env.KEENER_DEBUG ? String((error as Error).stack) : "KEENER_DEBUG=1 shows where.");
  return 1;
}

/** Runs the command that `process.argv` names, and sets the exit code. */
export async function run(): Promise<void> {
  try {
    await (await createProgram(process.argv[2])).parseAsync();
  } catch (error) {
    process.exitCode = await exitCodeFor(error);
  }
}
