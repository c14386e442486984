import type { Command } from "commander";
import type { OutputSheet } from "../../formats/write/table.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { saveTables, type TableFlags, withTableFlags } from "../table-files.ts";
import { print, printJson } from "../terminal.ts";

/** Makes a command read a problem and print what it finds, in words or as JSON. */
export function actOnProfile<Found, Flags = unknown>(
  command: Command,
  find: (document: ProblemDocument, flags: Flags) => Found | Promise<Found>,
  describe: (found: Found) => string,
  tablesOf?: (found: Found) => OutputSheet[],
): void {
  command.argument("<file>", "the preferences").option("--json", "print the findings as JSON");
  if (tablesOf) withTableFlags(command);
  withProblemFlags(command).action(
    async (file: string, flags: Flags & ProblemFlags & TableFlags & { json?: boolean }) => {
      const found = await find((await loadProblem(file, flags)).document, flags);
      if (flags.json) printJson(found);
      else print(describe(found));
      if (tablesOf) saveTables(flags, tablesOf(found));
    },
  );
}
