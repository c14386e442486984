// A code for "no choice" behaves unlike an item, in any language: nothing ever follows it, and a row may hold it twice.

import { groupBy, mostly } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import type { Mentions } from "../../extract/preferences/mentions.ts";
import { fold } from "../../names.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { isCodeForNone, looksLikeFiller } from "../../words/cells.ts";
import { isOfSeries, isSentence, isShapedLike } from "../../words/shapes.ts";
import { type Form, isUnfamiliar } from "../preferences/form.ts";

/** A way out that a form offers is taken by at least one in so many. */
const MOST_PEOPLE_PER_USE = 50;

export interface Usage {
  text: string;
  count: number;
  /** The people who put it before another name, after another, and in more than one place. */
  before: number;
  after: number;
  repeated: number;
}

/** How each name is used. Names that are known to be blanks count for nothing beside the others. */
export function usageOf({ names, named, starts }: Mentions, isBlank: readonly boolean[]): Usage[] {
  const usages = names.map(({ text }) => ({ text, count: 0, before: 0, after: 0, repeated: 0 }));
  const lastBy = new Int32Array(names.length).fill(-1);
  const repeatedBy = lastBy.slice();
  for (let person = 0; person + 1 < starts.length; person++) {
    let previous = -1;
    for (let at = starts[person]; at < starts[person + 1]; at++) {
      const name = named[at];
      if (isBlank[name]) continue;
      usages[name].count++;
      if (lastBy[name] === person && repeatedBy[name] !== person) {
        usages[name].repeated++;
        repeatedBy[name] = person;
      }
      lastBy[name] = person;
      if (previous >= 0 && previous !== name) {
        usages[previous].before++;
        usages[name].after++;
      }
      previous = name;
    }
  }
  return usages;
}

/** Tells the names that share a word or a kind of code with another, as items often do and a phrase for none does not. */
function kinTest(usages: readonly Usage[]): (text: string) => boolean {
  const wordsOf = (text: string) => [
    ...new Set(
      fold(text)
        .replace(/\d+/g, "0")
        .match(/[\p{L}\d]+/gu),
    ),
  ];
  let users: Map<string, string[]> | undefined;
  return (text) => {
    users ??= groupBy(
      usages.flatMap((usage) => wordsOf(usage.text)),
      (word) => word,
    );
    return wordsOf(text).some((word) => users?.get(word)?.[1]);
  };
}

export type Standing = "item" | "nothing" | "unsure";

/** Judges a name against the others. Where there is a list of items, the name is not on it. */
export function noChoiceTest(usages: readonly Usage[], { starts }: Mentions, form: Form): (usage: Usage) => Standing {
  const isListed = form.catalogue !== undefined;
  const lengths = new Set(
    starts
      .slice(1)
      .map((end, person) => end - starts[person])
      .filter(Boolean),
  );
  const longest = Math.max(...lengths);
  const used = usages.filter(({ count }) => count > 0);
  const leading = used.filter(({ before }) => before > 0);
  const some = leading.slice(0, 20).map(({ text }) => text);
  const repeaters = leading.filter(({ repeated }) => repeated > 0);
  const numbers = leading.map(({ text }) => Number(text)).filter(Number.isFinite);
  const highest = numbers.reduce((a, b) => Math.max(a, b), 0);
  const lowest = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const areLetters = mostly(used, ({ text }) => text.length === 1);
  const areNumbers = 2 * numbers.length > leading.length;
  const areTitles = !mostly(used, ({ text }) => isSentence(text)) && mostly(used, ({ count }) => count > 1);
  // Where everybody ranks everything, what is always last is still an item.
  const isComplete = used.length <= longest;
  const hasKin = kinTest(used);
  // Where some lists are left short, or made up with a known code or a repeat, nobody needs a phrase for it.
  const mayHidePhrase =
    lengths.size === 1 &&
    usages.every(({ text, count, repeated }) => count > 0 && repeated === 0 && !isCodeForNone(text));
  const hasKnownBlank = usages.some(({ count }) => count === 0);
  const areLong = mostly(used, ({ text }) => text.split(" ").length > 3);
  // A remark such as "absent" is all that its row holds, where everybody else fills their list from a few items.
  const isAlone = ({ before, after }: Usage) => before + after === 0;
  const alone = used.filter(isAlone);
  const entries = sum(leading.map(({ before }) => before));
  const inLists = starts.length - 1 - sum(alone.map(({ count, repeated }) => (repeated > 0 ? repeated : count)));
  const standsApart =
    alone.length < 4 &&
    inLists > 5 &&
    10 * entries >= 9 * inLists * (longest - 1) &&
    used.every((usage) => isAlone(usage) || usage.count > 1);
  const isUnread = mayHidePhrase && isUnfamiliar(form);

  return (usage) => {
    const { text, count, before, after, repeated } = usage;
    const isNumber = looksNumeric(text);
    const isFiller =
      looksLikeFiller(text) &&
      !(areLetters && /^x$/i.test(text)) &&
      !(isNumber && areNumbers && !isListed && Number(text) >= Math.max(1, lowest) && Number(text) < 1.5 * highest);
    const isOnlyRepeat = repeated > 0 && repeaters.every((other) => other === usage);
    if (isFiller && leading.length > 1 && ((isNumber && !areNumbers) || !/[\p{L}\d]/u.test(text)))
      return before > 0 && repeated === 0 && isNumber ? "unsure" : "nothing";
    if (isFiller && (repeated > 1 || (isListed && before === 0))) return "nothing";
    if (before > 0) return isOnlyRepeat && repeated > 2 ? "unsure" : "item";
    if (standsApart && isAlone(usage) && !isNumber && !hasKin(text)) return "unsure";
    if (isFiller && after > 0 && (repeated > 0 || (after > 2 && !isComplete))) return "nothing";
    if (!isFiller && repeated < 2 && !isSentence(text) && hasKin(text)) return "item";
    if (isOnlyRepeat && after > 0)
      return repeated > 1 && lengths.size === 1 && (isFiller || !hasKin(text)) ? "nothing" : "unsure";
    if (isComplete || (!isFiller && isOfSeries(text, some))) return "item";
    if ((isFiller && after > 0) || (count === 1 && isSentence(text) && areTitles && !(areLong && text.endsWith("?"))))
      return "unsure";
    if (lengths.size > 1 || hasKnownBlank || after === 0 || hasKin(text)) return "item";
    if (isUnread && MOST_PEOPLE_PER_USE * count >= starts.length - 1) return "unsure";
    // Among known words, it takes a name unlike all others, or one that is last more often than chance would have it.
    const isOdd = some.length > 2 && some.every((other) => isShapedLike(other, [some[0]])) && !isShapedLike(text, some);
    const isCommonest = after > 3 && leading.every((other) => other.count <= count);
    const isTelling = isOdd && starts.length > 5 && (count > 1 || some.every(hasKin));
    return isTelling || isCommonest || used.length / longest ** after < 0.05 ? "unsure" : "item";
  };
}
