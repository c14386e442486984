import { type Command, Option } from "commander";
import { explainerOf, summariseExplanation } from "../../explain/explain.ts";
import { LANGUAGES, type Language } from "../../messages/languages.ts";
import type { Problem } from "../../problem/problem.ts";
import { type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { loadWithResult } from "../saved-result.ts";
import { print, printJson, printNote } from "../terminal.ts";

/** The id as typed or, failing that, of the one person who has it for a name or in other letter case. */
function idMeant({ document, unanswered }: Problem, typed: string): string {
  const everybody = [...document.people, ...unanswered];
  if (everybody.some(({ id }) => id === typed)) return typed;
  const matches = everybody.filter(({ id, name }) =>
    [id, name].some((text) => text?.toLowerCase() === typed.toLowerCase()),
  );
  return matches.length === 1 ? matches[0].id : typed;
}

interface ExplainFlags extends ProblemFlags {
  json?: boolean;
  language?: Language;
}

async function run(file: string, result: string, person: string, flags: ExplainFlags) {
  const recalled = await loadWithResult(file, result, flags);
  const explanation = explainerOf(recalled, flags)(idMeant(recalled.problem, person));
  if (recalled.result.rule === undefined) {
    printNote(`${result} does not say which rule made it. A result saved as JSON does, and gives fuller reasons.`);
  }
  if (flags.json) printJson(explanation);
  else print(summariseExplanation(explanation, flags.language));
}

export function define(program: Command): void {
  const command = program
    .command("explain")
    .description("tell one person why they missed each item that they preferred")
    .argument("<file>", "the preferences, with the same flags as for allocate")
    .argument("<result>", "a saved result, or a table of person and item")
    .argument("<person>", "their id or name")
    .addOption(new Option("--language <code>", "the language to explain in (default: en)").choices(LANGUAGES))
    .option("--json", "print the explanation as JSON");
  withProblemFlags(command).action(run);
}
