import { Command } from "commander";
import { version } from "../../package.json";

const COMMANDS = new Map<string, () => Promise<{ define(program: Command): void }>>([
  ["allocate", () => import("./commands/allocate.ts")],
  ["check", () => import("./commands/check.ts")],
  ["read", () => import("./commands/read.ts")],
  ["explain", () => import("./commands/explain.ts")],
  ["compare", () => import("./commands/compare.ts")],
  ["seats", () => import("./commands/seats.ts")],
  ["report", () => import("./commands/report.ts")],
  ["ask", () => import("./commands/ask.ts")],
  ["enumerate", () => import("./commands/enumerate.ts")],
  ["lab", () => import("./commands/lab.ts")],
  ["page", () => import("./commands/page.ts")],
  ["serve", () => import("./commands/serve.ts")],
  ["backup", () => import("./commands/backup.ts")],
  ["reset-password", () => import("./commands/reset-password.ts")],
]);

/** Loads only the named command, for a quick start, or all of them when there is no such command. */
export async function createProgram(name = ""): Promise<Command> {
  const program = new Command("keener")
    .description("Assigns things that cannot be split, by what people prefer and how much.")
    .version(version)
    .showHelpAfterError("Add --help for the usage.")
    .exitOverride();
  const named = COMMANDS.get(name);
  for (const load of named ? [named] : COMMANDS.values()) (await load()).define(program);
  return program;
}
