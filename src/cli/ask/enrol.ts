import { InputError } from "../../base/errors.ts";
import { quote } from "../../messages/words.ts";
import { expand, type ItemDocument, type PersonDocument } from "../../problem/document.ts";
import { print } from "../terminal.ts";
import { type InterviewPlan, interview } from "./interview.ts";
import type { ProblemFile } from "./problem-file.ts";
import { Cancelled, type Prompts } from "./prompts.ts";

export interface Enrolment extends Omit<InterviewPlan, "items"> {
  readonly id?: string;
  readonly name?: string;
}

/** Why an id will not do. Nobody's answers are ever replaced. */
export function faultOfId({ document }: ProblemFile, id: string): string | undefined {
  if (id === "") return "An id must not be blank.";
  return document.people.some((person) => person.id === id) ? `${quote(id)} has answered already.` : undefined;
}

/** Interviews one person and adds them to the file. */
export async function enrol(prompts: Prompts, file: ProblemFile, { id, name, ...plan }: Enrolment): Promise<void> {
  const items = new Map(file.document.items.map(expand<ItemDocument>).map((item) => [item.id, item]));
  const person = {
    id: id ?? (await prompts.write("What is your name or id?", (text) => faultOfId(file, text))),
    ...(name !== undefined && { name }),
    ...(await interview(prompts, { ...plan, items })),
  };
  try {
    prompts.finish(`Thank you. ${quote(await save(prompts, file, person))} is now in ${file.name}.`);
  } catch (error) {
    print(JSON.stringify(person));
    if (!(error instanceof Cancelled)) throw error;
    throw new InputError([{ file: file.name, message: 'Nothing was saved. Add the line above to its "people".' }]);
  }
}

/** Tries until the person is in the file, and gives the id under which they are. */
async function save(prompts: Prompts, file: ProblemFile, person: PersonDocument): Promise<string> {
  for (let { id } = person; ; ) {
    try {
      if (await file.add({ ...person, id })) return id;
      const message = `Somebody has just saved as ${quote(id)}. What other id will you use?`;
      id = await prompts.write(message, (text) => faultOfId(file, text));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      prompts.say(error.message.split("\n"));
      const tryAgain = await prompts.choose("Your answers are not saved yet.", [
        { value: true, label: "Try again" },
        { value: false, label: "Print my answers and leave" },
      ]);
      if (!tryAgain) throw new Cancelled();
    }
  }
}
