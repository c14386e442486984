import { InputError } from "../../base/errors.ts";
import { countOf, quote } from "../../messages/words.ts";
import { expand, type ItemDocument, type PersonDocument } from "../../problem/document.ts";
import { accessOf } from "../../problem/feasibility/access.ts";
import { standingsOf } from "../../problem/standing.ts";
import { asRead } from "../../problem/validation/version.ts";
import { print } from "../terminal.ts";
import { type InterviewPlan, interview } from "./interview.ts";
import type { ProblemFile } from "./problem-file.ts";
import { Cancelled, type Prompts } from "./prompts.ts";
import type { Items } from "./wording.ts";

export interface Enrolment extends Omit<InterviewPlan, "items"> {
  readonly id?: string;
  readonly name?: string;
}

/** Why an id will not do. Nobody's answers are ever replaced. */
export function faultOfId({ document }: ProblemFile, id: string): string | undefined {
  if (id === "") return "An id must not be blank.";
  return document.people.some((person) => person.id === id) ? `${quote(id)} has answered already.` : undefined;
}

/** The items that have a seat and are open to this person, by their tags on the roster. */
function itemsFor(prompts: Prompts, { name, document }: ProblemFile, id: string): Items {
  const read = asRead(document);
  const person = { id, ...standingsOf(read)({ id }) };
  const access = accessOf(read);
  const all = read.items.map(expand<ItemDocument>);
  const offered = all.filter((item) => access.obstacle(person, item.id) === undefined);
  const closed = all.filter((item) => access.obstacle(person, item.id) === "not-eligible").length;
  const why =
    closed > 0 && !person.tags
      ? ` The roster gives ${quote(id)} no tags, which ${countOf(closed, "item needs", "items need")}.`
      : "";
  if (offered.length === 0)
    throw new InputError([{ file: name, message: `No item with a seat is open to ${quote(id)}.${why}` }]);
  if (why) prompts.say([why.trim()]);
  return new Map(offered.map((item) => [item.id, item]));
}

/** Interviews one person and adds them to the file. */
export async function enrol(
  prompts: Prompts,
  file: ProblemFile,
  { id: given, name, ...plan }: Enrolment,
): Promise<void> {
  const id = given ?? (await prompts.write("What is your name or id?", (text) => faultOfId(file, text)));
  const person = {
    id,
    ...(name !== undefined && { name }),
    ...(await interview(prompts, { ...plan, items: itemsFor(prompts, file, id) })),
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
