import { LIMITS } from "../../base/limits.ts";
import { listOf, nearest, quote } from "../../base/words.ts";
import { bestOf, groupBy } from "../collections.ts";
import { type Findings, someOf } from "../findings.ts";
import { refuseOver } from "../limits.ts";
import { inNaturalOrder, looseKey, NameIndex } from "../names.ts";
import { splitBrackets } from "./wording.ts";

const MOST_WORDS_SEARCHED = 30;
const MOST_TYPO_CHECKS = 50;

/** The known item that a column stands for: its header, its part of a question, or the longest name within it. */
export function itemOfColumn(title: string, part: string, catalogue: NameIndex): string | undefined {
  const direct = catalogue.find(title) ?? catalogue.find(part) ?? catalogue.find(splitBrackets(title)?.part ?? "");
  if (direct !== undefined) return direct;
  const number = /^Q\d+_(\d+)$/.exec(title)?.[1];
  if (number) return catalogue.find(number);
  // Only what the question shares may be trimmed or restored: "Maps II" must not pass for "Maps".
  const at = part === title ? -1 : title.indexOf(part);
  const before = title
    .slice(0, Math.max(0, at))
    .split(/(?<=[ [])/)
    .slice(-MOST_WORDS_SEARCHED);
  const after =
    at < 0
      ? []
      : title
          .slice(at + part.length)
          .split(/(?=[ ?.\]])/)
          .slice(0, 4);
  for (let first = 0; first <= before.length; first++) {
    for (let last = after.length; last >= 0; last--) {
      const found = catalogue.find(before.slice(first).join("") + part + after.slice(0, last).join(""));
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

/** Names that few people use and that are a slip away from a common one. Numbers tell real items apart. */
function noteLikelyTypos(counts: ReadonlyMap<string, number>, findings: Findings): void {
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
    findings.note(`Read as items of their own, but perhaps mistyped: ${listOf(pairs, 6)}. --items checks every name.`);
  }
}

/** The items that people name, where no list of items is given. The commonest spelling of each is its id. */
export function gatherItems(counts: ReadonlyMap<string, number>, file: string, findings: Findings): NameIndex {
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
  if (merged.length > 0) findings.note(`Other spellings were read as one item: ${listOf(merged, 6)}.`);
  noteLikelyTypos(totals, findings);
  return new NameIndex(inNaturalOrder(totals.keys()));
}
