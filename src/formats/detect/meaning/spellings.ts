// The names that are one item: by case, accents or punctuation, or as a code with and without its title.
import { bestOf, groupBy } from "../../../base/collections.ts";
import { nearest } from "../../../base/nearest.ts";
import { splitTitle } from "../../merge/traits.ts";
import { looseKey } from "../../names.ts";

const MOST_TYPO_CHECKS = 50;

/** A name, and the one that it may be another spelling of. */
export interface Likeness {
  name: string;
  of: string;
  /** Whether it can be nothing else, so long as nobody lists both. */
  isClear: boolean;
}

function commonest(names: readonly string[], counts: ReadonlyMap<string, number>): string {
  const tidiness = (name: string) => (/\s\s|[\t\n]|\.$/.test(name) || name === name.toUpperCase() ? 0 : 0.5);
  return bestOf(names.toSorted(), (name) => (counts.get(name) ?? 0) + tidiness(name)) ?? names[0];
}

function sameBy(
  keyOf: (name: string) => string | undefined,
  counts: ReadonlyMap<string, number>,
  isClear: boolean,
): Likeness[] {
  return [...groupBy(counts.keys(), keyOf).values()].flatMap((same) => {
    const of = same.length > 1 ? commonest(same, counts) : same[0];
    return same.filter((name) => name !== of).map((name) => ({ name, of, isClear }));
  });
}

/** Names that differ only in case, accents or spacing. The commonest spelling stands for the others. */
export function sameLetters(counts: ReadonlyMap<string, number>): Likeness[] {
  return sameBy(looseKey, counts, true);
}

/** Signs between digits, and those of "C++" or "A-", tell names apart. */
function withoutPunctuation(name: string): string | undefined {
  const key = looseKey(name)
    .replace(/ (?:&|and) /g, " ")
    .replace(/(?<=\d)[-_,.:;/ ]+(?=\d)/g, "§")
    .replace(/[_,.:;!?'"()[\]/ ]|-(?!$)/g, "");
  return /\p{L}/u.test(key) ? key : undefined;
}

function partsOf(name: string): { code: string; title: string; isClear: boolean } | undefined {
  const parts = splitTitle(name);
  if (parts) return { ...parts, isClear: true };
  const [, code, title] =
    /^[[(]?(\p{L}{0,8}[- ]?\d[\w.]{0,8}?|\p{Lu}{1,6})(?:[\])] ?| ?[-–—:_|/] ?| )(\p{L}.{2,})$/u.exec(name) ?? [];
  const [, start, number] = (!code && /^(.{3,}?) ?(?:[-–] |[([])#?(\p{L}{0,8}\d{1,6})[)\]]?$/u.exec(name)) || [];
  return code ? { code, title, isClear: false } : number ? { code: number, title: start, isClear: false } : undefined;
}

/** "P1" or "Kites" beside "P1 - Kites", where no other name has that code or that title. */
function partsOfNames(names: readonly string[]): Likeness[] {
  const split = names.flatMap((name) => {
    const parts = partsOf(name);
    return parts
      ? [parts.code, parts.title].map((part) => ({ key: looseKey(part), of: name, isClear: parts.isClear }))
      : [];
  });
  const wholes = groupBy(split, ({ key }) => key);
  const found = names.flatMap((name) => {
    const [whole, other] = wholes.get(looseKey(name)) ?? [];
    return whole && !other ? [{ name, of: whole.of, isClear: whole.isClear }] : [];
  });
  // One such pair may be chance, but several are a habit.
  return found.length > 2 ? found.map((each) => ({ ...each, isClear: true })) : found;
}

/** "7", "07", "7.0", and "P7" where the other names have that letter. */
function sameNumbers(counts: ReadonlyMap<string, number>): Likeness[] {
  const split = (name: string) => /^(\p{L}{0,8}|#) ?0*(\d+)(?:\.0+)?$/u.exec(name);
  const series = new Set(Array.from(counts.keys(), (name) => split(name)?.[1].toLowerCase()).filter(Boolean));
  const keyOf = (name: string) => {
    const [, letters, number] = split(name) ?? [];
    return number && (series.size > 1 ? letters.toLowerCase() + number : number);
  };
  return sameBy(keyOf, counts, false);
}

/** "Kites (9 left)" and "Kites (8 left)", from a form that counts its seats down. Several items must vary so. */
function sameButForCount(counts: ReadonlyMap<string, number>): Likeness[] {
  const keyOf = (name: string) =>
    /[([][^([]*\d[^([]*$/.test(name.slice(-60)) ? name.replace(/\d+(?=[^([]{0,60}$)/g, "#") : undefined;
  const alike = sameBy(keyOf, counts, false);
  const varied = [...groupBy(alike, ({ of }) => of).values()].filter(({ length }) => length > 1);
  return varied.length > 2 ? alike : [];
}

/** "1. Kites" and "2. Kites", where each choice had a list of its own. Several items must vary so. */
function sameButForPlace(counts: ReadonlyMap<string, number>): Likeness[] {
  const alike = sameBy((name) => /^[1-9](?:[.):]|st|nd|rd|th) (.{3,})$/.exec(name)?.[1], counts, false);
  return new Set(alike.map(({ of }) => of)).size > 2 ? alike : [];
}

/** "Maps (please!)", from one person, beside a common "Maps". */
function withRemarks(counts: ReadonlyMap<string, number>): Likeness[] {
  return [...counts].flatMap(([name, count]) => {
    const [, of = "", remark = ""] = (count === 1 && /^([^(]+) \(([^(]+)\)$/.exec(name)) || [];
    const isRemark = /[!?]|^\p{Ll}+ \S+ /u.test(remark);
    return isRemark && (counts.get(of) ?? 0) > 1 ? [{ name, of, isClear: false }] : [];
  });
}

/** Takes names that already differ in their letters. */
export function alikeNames(counts: ReadonlyMap<string, number>): Likeness[] {
  const all = [
    ...sameBy(withoutPunctuation, counts, true),
    ...partsOfNames([...counts.keys()]),
    ...sameNumbers(counts),
    ...sameButForCount(counts),
    ...sameButForPlace(counts),
    ...withRemarks(counts),
  ];
  return Array.from(groupBy(all, ({ name }) => name).values(), ([first]) => first);
}

/** Names that few people use and that are a slip away from a common one. Numbers tell real items apart. */
export function likelyTypos(counts: ReadonlyMap<string, number>): Likeness[] {
  const names = [...counts.keys()];
  const common = names.filter((name) => (counts.get(name) ?? 0) > 2);
  const rare = names.filter((name) => counts.get(name) === 1 && name.length > 4).slice(0, MOST_TYPO_CHECKS);
  return rare.flatMap((name) => {
    const of = nearest(name, common);
    if (of === undefined || of.replace(/\D/g, "") !== name.replace(/\D/g, "")) return [];
    const letters = [...looseKey(of)];
    const extra = [...looseKey(name)].filter((letter) => letters.splice(letters.indexOf(letter) >>> 0, 1).length === 0);
    return extra.length + letters.length <= 2 && !/ \S$/.test(name) ? [{ name, of, isClear: false }] : [];
  });
}
