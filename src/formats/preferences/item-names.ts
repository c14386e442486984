import { bestOf, groupBy } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { nearest } from "../../base/nearest.ts";
import { listOf, quote } from "../../messages/words.ts";
import { inNaturalOrder, looseKey, NameIndex } from "../names.ts";
import { type ReadingLog, someOf } from "../reading-log.ts";
import { refuseOver } from "../tables/limits.ts";
import { splitBrackets } from "./wording.ts";

const MOST_WORDS_SEARCHED = 20;
const MOST_TYPO_CHECKS = 50;

/** The known item that a column stands for: its header, its part of a question, or the longest name in a question. */
export function itemOfColumn(title: string, part: string, catalogue: NameIndex): string | undefined {
  const names = [title, part, splitBrackets(title)?.part, /^Q\d+_(\d+)$/.exec(title)?.[1]];
  const direct = names.map((name) => name && catalogue.find(name)).find(Boolean);
  if (direct || (part === title && !title.includes("?"))) return direct || undefined;
  // A name may reach into the words that the headers share, but "Maps II" must not pass for "Maps".
  const words = title
    .split(/[ ?¿[\]"“”]+/)
    .filter(Boolean)
    .slice(-MOST_WORDS_SEARCHED);
  const needed = part === title ? "" : part;
  for (let length = words.length; length > 0; length--) {
    for (let first = 0; first + length <= words.length; first++) {
      const name = words.slice(first, first + length).join(" ");
      const found = name.includes(needed) && (needed || name.length > 2) && catalogue.find(name);
      if (found) return found;
    }
  }
  return undefined;
}

/** Names that few people use and that are a slip away from a common one. Numbers tell real items apart. */
function noteLikelyTypos(counts: ReadonlyMap<string, number>, log: ReadingLog): void {
  const names = [...counts.keys()];
  const common = names.filter((name) => (counts.get(name) ?? 0) > 2);
  const rare = names.filter((name) => counts.get(name) === 1 && name.length > 4).slice(0, MOST_TYPO_CHECKS);
  const pairs = rare.flatMap((name) => {
    const near = nearest(name, common);
    if (near === undefined || near.replace(/\D/g, "") !== name.replace(/\D/g, "")) return [];
    const letters = [...looseKey(near)];
    const extra = [...looseKey(name)].filter((letter) => letters.splice(letters.indexOf(letter) >>> 0, 1).length === 0);
    return extra.length + letters.length <= 2 && !/ \S$/.test(name) ? [`${quote(name)} (${quote(near)}?)`] : [];
  });
  const numbers = groupBy(names, (name) => (/^\d+(?:\.0+)?$/.test(name) ? Number(name) : undefined));
  for (const same of numbers.values()) if (same.length > 1) pairs.push(`${quote(same[0])} (${quote(same[1])}?)`);
  if (pairs.length > 0) {
    log.note(`Read as items of their own, but perhaps mistyped: ${listOf(pairs, 6)}. --items checks every name.`);
  }
}

/** The items that people name, where no list of items is given. The commonest spelling of each is its id. */
export function gatherItems(counts: ReadonlyMap<string, number>, file: string, log: ReadingLog): NameIndex {
  const spellings = groupBy(counts.keys(), looseKey);
  refuseOver(LIMITS.items, spellings.size, "items", file);
  const merged: string[] = [];
  const totals = new Map<string, number>();
  for (const same of spellings.values()) {
    const tidiness = (name: string) => (/\s\s|[\t\n]|\.$/.test(name) || name === name.toUpperCase() ? 0 : 0.5);
    const id = bestOf(same.toSorted(), (name) => (counts.get(name) ?? 0) + tidiness(name)) ?? same[0];
    totals.set(
      id,
      same.reduce((sum, name) => sum + (counts.get(name) ?? 0), 0),
    );
    if (same.length > 1) merged.push(`${someOf(same.filter((name) => name !== id))} as ${quote(id)}`);
  }
  if (merged.length > 0) log.note(`Other spellings were read as one item: ${listOf(merged, 6)}.`);
  noteLikelyTypos(totals, log);
  return new NameIndex(inNaturalOrder(totals.keys()));
}
