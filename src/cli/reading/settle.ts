// Reading until nothing is in doubt: by a prompt in a terminal, and otherwise by stopping with commands to copy.
import { withAnswer } from "../../formats/layout/hints.ts";
import type { ReadIssue, ReadOptions, Source } from "../../formats/options.ts";
import { readValidated, type ValidatedRead } from "../../formats/read-problem.ts";
import { ReadError } from "../../formats/reading-log.ts";
import { COMMAND, shellWord } from "../../messages/faces.ts";
import { oneLine } from "../../messages/text.ts";
import { Cancelled, type Prompts, terminalPrompts } from "../ask/prompts.ts";
import { ask, isQuestion, offersOf, type Setting } from "./questions.ts";

const MOST_COMMANDS = 8;

/** A reading that stopped, with what to run next. */
export class UnsettledError extends ReadError {
  readonly advice: string[];

  constructor({ issues, tables }: ReadError, advice: string[]) {
    super(issues, tables);
    this.advice = advice;
  }
}

const flagsOf = (settings: readonly Setting[]) => settings.map(({ option, value }) => COMMAND.option(option, value));

/** The command as it was typed, with further flags. */
function commandWith(settings: readonly Setting[]): string {
  const typed = process.argv.slice(2).map(shellWord);
  const end = typed.includes("--") ? typed.indexOf("--") : typed.length;
  return ["keener", ...typed.toSpliced(end, 0, ...flagsOf(settings))].join(" ");
}

function adviceOn(question: ReadIssue | undefined, given: readonly Setting[]): string[] {
  const offers = question ? offersOf(question).slice(0, MOST_COMMANDS) : [];
  if (offers.length === 0)
    return given.length > 0 ? ["", "With your answers so far:", `    ${commandWith(given)}`] : [];
  const commands = offers.flatMap((offer) => [
    `  for ${oneLine(offer.label)}:`,
    `    ${commandWith([...given, offer])}`,
  ]);
  return ["", "To go on, run the command that fits:", ...commands];
}

/** Gives nothing where the user gives up. */
async function answersTo(...asking: Parameters<typeof ask>): Promise<Setting[]> {
  try {
    return await ask(...asking);
  } catch (error) {
    if (error instanceof Cancelled) return [];
    throw error;
  }
}

/** Goes on from a reading that stopped with `first`. */
export async function settle(source: Source, flags: ReadOptions, first: ReadError): Promise<ValidatedRead> {
  const given: Setting[] = [];
  const [shown, asked] = [new Set<unknown>(), new Set<string>()];
  let prompts: Prompts | undefined;
  for (let error = first; ; ) {
    const question = error.issues.find(isQuestion);
    const canAsk = process.stdin.isTTY && process.stderr.isTTY;
    if (!question || !canAsk || asked.has(JSON.stringify(question)))
      throw new UnsettledError(error, adviceOn(question, given));
    prompts ??= await terminalPrompts("keener is not sure how to read this");
    const view = error.tables.find(({ layout }) => layout.file === question.file);
    const answers = await answersTo(question, view, !shown.has(question.file), prompts);
    if (answers.length === 0) throw new UnsettledError(error, adviceOn(question, given));
    shown.add(question.file);
    asked.add(JSON.stringify(question));
    given.push(...answers);
    const options = given.reduce((so, { option, value }) => withAnswer(so, { option }, value), flags);
    try {
      const read = await readValidated(source, options);
      prompts.finish(`Next time, to skip these questions, add: ${flagsOf(given).join(" ")}`);
      return read;
    } catch (next) {
      if (!(next instanceof ReadError)) throw next;
      error = next;
    }
  }
}
