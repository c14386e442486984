// A quiz's download, such as Blackboard's, has a block of columns for each question: its wording, repeated in every
// row, then the answer, with points and ids around them.
import { allDistinct, bestOf, groupBy } from "../../../base/collections.ts";
import { looseKey } from "../../names.ts";
import type { Column } from "../../tables/table.ts";
import { choicePhrase, numbering } from "../../words/ordinals.ts";

interface Sampled extends Column {
  sample: string[];
}

const isWorded = (text: string) => text.split(" ").length > 2 || /[?？:]$|[\u3040-\ud7ff]{4}/.test(text);

/** The wording that nearly every row holds. */
function wordingIn({ sample, title }: Sampled): string | undefined {
  const same = bestOf(groupBy(sample, (cell) => cell).values(), ({ length }) => length) ?? [];
  const isLabel =
    same.length === 0 || looseKey(same[0]) === looseKey(title) || numbering(same[0])?.stem === numbering(title)?.stem;
  const isSure = same.length > 2 || /[.?:]$/.test(same[0] ?? "");
  return !isLabel && isSure && 10 * same.length >= 8 * sample.length
    ? same[0]
        .replace(/<[^<>]*>|&nbsp;/g, " ")
        .replace(/\s+/g, " ")
        .trim()
    : undefined;
}

/** The families of columns that count alike, such as "Question 1", "Question 2" and "Answer 1", "Answer 2". */
function familiesOf<Each extends Column>(columns: readonly Each[]): Each[][] {
  const families = [...groupBy(columns, ({ title }) => numbering(title)?.stem).values()];
  return families.filter(({ length }) => length > 1);
}

/** Each answer's wording, and the blocks' other columns. Both are empty for a table of any other kind. */
export function answerBlocks<Each extends Sampled>(
  columns: readonly Each[],
): { wordings: Map<Each, string>; others: Set<Each> } {
  const families = familiesOf(columns);
  for (const family of families.length > 1 ? families : []) {
    const wordings = family.map((column) => wordingIn(column) ?? "");
    const answers = families.find((next) => family.every(({ index }, at) => next[at]?.index === index + 1));
    if (!answers || choicePhrase(family[0].title) || !wordings.every(Boolean)) continue;
    if (!allDistinct(wordings) || !(wordings.some(isWorded) || family[0].sample.length > 4)) continue;
    const others = families.filter((each) => each !== answers && each.length === family.length).flat();
    return { wordings: new Map(wordings.map((wording, at) => [answers[at], wording])), others: new Set(others) };
  }
  return { wordings: new Map(), others: new Set() };
}

/** The first of the columns whose rows hold the same few questions in different orders, as a shuffled quiz gives them. */
export function shuffledWording<Each extends Sampled>(columns: readonly Each[]): Each | undefined {
  const families = familiesOf(columns);
  const isShuffled = (family: Each[]) => {
    const texts = [...new Set(family.flatMap(({ sample }) => sample))];
    const isAsked = (text: string) => isWorded(text) && (/[.?？:]$/.test(text) || choicePhrase(text));
    return texts.length === family.length && texts.every(isAsked) && new Set(family[0].sample).size > 1;
  };
  return families.length > 1 ? families.find(isShuffled)?.[0] : undefined;
}
