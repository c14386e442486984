import type { Command } from "commander";
import type { ProblemDocument } from "../../problem/document.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { print, printJson } from "../terminal.ts";

/** Makes a command read a problem and print what it finds, in words or as JSON. */
export function actOnProfile<Found, Flags = unknown>(
  command: Command,
  find: (document: ProblemDocument, flags: Flags) => Found | Promise<Found>,
  describe: (found: Found) => string,
): void {
  command.argument("<file>", "the preferences").option("--json", "print the findings as JSON");
  withProblemFlags(command).action(async (file: string, flags: Flags & ProblemFlags & { json?: boolean }) => {
    const found = await find((await loadProblem(file, flags)).document, flags);
    if (flags.json) printJson(found);
    else print(describe(found));
  });
}
