// Reads generated files, and holds each reading to the problem that was written.
import { withAnswer } from "../../../src/formats/layout/hints.ts";
import { readProblem } from "../../../src/formats/read-problem.ts";
import { ReadError } from "../../../src/formats/reading-log.ts";
import { expand } from "../../../src/problem/document.ts";
import { generate } from "./files.ts";

const MOST_READINGS = 60;

/** What is wrong with a document, if anything. A person may go by any of their ids, and an item by its code, its label, its whole header or another name in its row. */
function faultIn(document, { problem: { items, people, seats }, itemRows }) {
  const read = document.items.map(expand);
  const named = (name) =>
    items.find(
      (item) =>
        item === name ||
        item.startsWith(`${name} - `) ||
        name?.endsWith?.(` - ${item}`) ||
        name?.endsWith?.(` [${item}]`),
    );
  const inRowOf = (id) =>
    items.find((_, at) => !/^\d+$/.test(id) && itemRows?.[at + 1].includes(id) && read[at]?.id === id);
  const itemOf = (id) => named(read.find((item) => item.id === id)?.label) ?? named(id) ?? inRowOf(id);
  const invented = read.find(({ id }) => !itemOf(id));
  if (invented) return `it has the item ${invented.id}`;
  if (new Set(read.map(({ id }) => itemOf(id))).size < read.length) return "it has an item twice";
  if (itemRows && items.some((item, at) => read.find(({ id }) => itemOf(id) === item)?.capacity !== seats[at]))
    return "its seats are wrong";
  if (document.people.length !== people.length) return `it has ${document.people.length} people, not ${people.length}`;
  const said = ({ ranking, ratings }) =>
    ratings
      ? Object.entries(ratings)
          .map(([id, rating]) => `${itemOf(id)}: ${rating}`)
          .sort()
      : ranking.map(itemOf);
  const meant = ({ list, ratings }) => (ratings ? list.map((item) => `${item}: ${ratings[item]}`).sort() : list);
  const unread = people.find(({ name, username, email, number, ...own }, at) => {
    const ids = [name, username, email, number, String(at + 1)];
    const person = document.people.find(({ id }) => ids.includes(id));
    return !person || said(person).join("\n") !== meant(own).join("\n");
  });
  return unread && `the list of ${unread.name} is wrong`;
}

async function attempt(file, options) {
  try {
    return { fault: faultIn((await readProblem(file.source, options)).document, file) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { issues: error.issues };
  }
}

/** Whether some answers to keener's own questions, as it offers them, lead to the right reading. */
async function canBeAnswered(file, issues) {
  let readings = 0;
  async function search(options, { option, choices = [] } = {}, path = []) {
    const offers = option === "scale" ? [["values", "items"]] : choices.map((choice) => [option, choice]);
    for (const [name, choice] of offers.filter((offer) => !path.includes(offer.join()))) {
      if (readings++ > MOST_READINGS) return false;
      const next = withAnswer(options, { option: name }, choice);
      const { fault, issues } = await attempt(file, next);
      if (
        issues
          ? await search(
              next,
              issues.find((issue) => issue.choices),
              [...path, `${name},${choice}`],
            )
          : !fault
      )
        return true;
    }
    return false;
  }
  return search(
    file.options,
    issues.find((issue) => issue.choices),
  );
}

/** "right" at once, "asked" and then right, "stopped" with no answer on offer that leads there, or "misread". */
export async function outcomeOf(seed, answers = true) {
  const file = await generate(seed);
  const { fault, issues } = await attempt(file, file.options);
  const outcome = issues
    ? !answers || (await canBeAnswered(file, issues))
      ? "asked"
      : "stopped"
    : fault
      ? "misread"
      : "right";
  return { seed, outcome, kind: file.kind, hasHeader: file.hasHeader, cause: fault ?? issues?.[0].code };
}
