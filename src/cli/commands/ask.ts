import { type Command, Option } from "commander";
import { InputError } from "../../base/errors.ts";
import { type Enrolment, enrol, faultOfId } from "../ask/enrol.ts";
import { openProblemFile, type StartFlags } from "../ask/problem-file.ts";
import { Cancelled, terminalPrompts } from "../ask/prompts.ts";
import { MODES } from "../ask/question-steps.ts";
import { parseCount } from "../flags.ts";

type AskFlags = StartFlags & Omit<Enrolment, "questions"> & { questions?: number };

const USUAL_QUESTIONS = { pairs: 5, largest: Infinity };
const INTERRUPTED = 130;

async function ask(fileName: string, flags: AskFlags): Promise<void> {
  const { name, mode, questions = USUAL_QUESTIONS[mode] } = flags;
  const file = await openProblemFile(fileName, flags);
  const id = flags.id?.trim();
  const fault = id === undefined ? undefined : faultOfId(file, id);
  if (fault) throw new InputError([{ file: fileName, message: `${fault} Give another --id.` }]);
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new InputError(
      'keener ask needs a terminal. Without one, write the person under "people" in the file, or use keener serve.',
    );
  }
  const prompts = await terminalPrompts("What would you like, and how much?");
  try {
    await enrol(prompts, file, { id, name, mode, questions });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    prompts.finish("Nothing was saved.");
    process.exitCode = INTERRUPTED;
  }
}

export function define(program: Command): void {
  program
    .command("ask")
    .description("interview one person, and add their ranking and answers to a problem file")
    .argument("<file>", "a JSON problem file")
    .option("--items <file>", "a table of items, from which to start the file if it does not exist")
    .option("--groups <file>", "a table of group and capacity, if those items belong to groups")
    .option("--id <id>", "the person's id (default: ask)")
    .option("--name <name>", "their name, if the id is not one")
    .addOption(
      new Option("--mode <mode>", "compare two gaps at a time, or pick the largest of several as in the paper")
        .choices(Object.keys(MODES))
        .default("pairs"),
    )
    .option(
      "--questions <count>",
      "offer to finish after this many (default: 5 for pairs, all for largest)",
      parseCount,
    )
    .action(ask);
}
