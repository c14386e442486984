import { allDistinct, countWhere, groupBy, narrowed, without } from "../../../base/collections.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { choicePhrase, HIGHEST_PHRASED, mentionsChoice, numbering } from "../../words/ordinals.ts";
import { isAside, isFallback, isRemark } from "../../words/wording.ts";
import { type Block, blockOf, choicesOf } from "./block.ts";
import type { Field, Form } from "./form.ts";
import { listIn } from "./lists.ts";

/** Each question is weighed against all the columns, so only so many are searched. */
export const MOST_QUESTIONS = 200;

function phrasedIn(fields: readonly Field[]) {
  const phrased = fields.flatMap((field) => {
    const phrase = field.kind === "ordinal" ? undefined : choicePhrase(field.title);
    return phrase ? [{ field, rank: phrase.rank, stem: phrase.stem }] : [];
  });
  const highest = phrased.find(({ rank }) => rank === HIGHEST_PHRASED);
  if (!highest) return phrased;
  const numbered = new Map(fields.map((field) => [mentionsChoice(field.title) && numbering(field.title)?.rank, field]));
  for (let rank = HIGHEST_PHRASED + 1; numbered.has(rank); rank++) {
    phrased.push({ field: numbered.get(rank) as Field, rank, stem: highest.stem });
  }
  return phrased;
}

/** Columns headed "1st choice", "2nd choice" …, in one set or in several. */
export function headedChoices(fields: readonly Field[], form: Form, options: ReadOptions): Block[] {
  const phrased = phrasedIn(fields);
  // "Why this 1st choice?" gives way to "1st choice", but "1st choice (see notes)" has nothing to give way to.
  const headed = [...groupBy(phrased, ({ rank }) => rank).values()].flatMap((same) =>
    narrowed(same, [({ field }) => !isRemark(field.title)]),
  );
  if (headed.every(({ field }) => isRemark(field.title) && !/\(.*\)/.test(field.title))) return [];
  const sets = allDistinct(headed.map(({ rank }) => rank)) ? [headed] : groupBy(headed, ({ stem }) => stem).values();
  return [...sets].slice(0, MOST_QUESTIONS + 1).flatMap((set): Block[] => {
    const members = set.map(({ field }) => field);
    const ranks = set.map(({ rank }) => rank);
    if (!members.some(({ kind }) => kind !== "empty")) return [];
    // Such a phrase is part of the question, as in "Put your 1st choice on top", and numbers no column.
    if (set.length === 1 && listIn(members[0], form)) return [];
    if (new Set(ranks).size === 1 && new Set(members.map(({ title }) => title)).size > 1) return [];
    if (members.some(({ kind }) => kind === "text" || kind === "labelled")) {
      return [{ ...choicesOf(members, ranks, true), isSure: set.length > 1 && ranks.some((rank) => rank <= 1) }];
    }
    const isStray = set.length === 1 && countWhere(fields, ({ kind }) => kind === "number") > 1;
    return allDistinct(ranks) && !isStray ? [blockOf(members, form, options)] : [];
  });
}

/** Adds the choices that bear no number: "Favourite" before "2nd choice", and "Reserve" after it. */
function withUnnumbered(block: Block, fields: readonly Field[], { catalogue }: Form): Block {
  if (block.shape !== "choices") return block;
  const stock = new Set(block.fields.flatMap(({ sample }) => sample.map(looseKey)));
  const isItem = (cell: string) => stock.has(looseKey(cell)) || catalogue?.find(cell);
  const others = without(fields, block.fields).filter(
    ({ title, sample }) => !isRemark(title) && !isAside(title) && 4 * countWhere(sample, isItem) > sample.length,
  );
  const [first, last] = [block.fields[0], block.fields[block.fields.length - 1]];
  const previous = others.findLast(({ index }) => index < first.index);
  const lacksFirst =
    block.ranks[0] === 2 || isFallback(first.title) || (!block.isHeaded && previous && mentionsChoice(previous.title));
  const before = previous && lacksFirst ? [previous] : [];
  const after = others.filter(({ index, title }) => index > last.index && isFallback(title));
  if (before.length + after.length === 0) return block;
  const shift = before.length > 0 ? 2 - block.ranks[0] : 0;
  const ranks = [...before.map(() => 1), ...block.ranks.map((rank) => rank + shift)];
  for (const _ of after) ranks.push(ranks[ranks.length - 1] + 1);
  return { ...choicesOf([...before, ...block.fields, ...after], ranks, false), isSure: true };
}

/** Completes each set of choices from the other fields, and drops the sets that another has taken in. */
export function completed(blocks: readonly Block[], fields: readonly Field[], form: Form): Block[] {
  const taken = new Set<Field>();
  return blocks.flatMap((block) => {
    if (block.fields.every((field) => taken.has(field))) return [];
    const whole = withUnnumbered(block, fields, form);
    for (const field of whole.fields) taken.add(field);
    return [whole];
  });
}
