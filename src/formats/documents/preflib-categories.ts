import { jsonOrPreflibIssue } from "../../messages/issues/json-and-preflib.ts";
import { fileNote } from "../../messages/notes/files.ts";
import { fold, looseKey } from "../names.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";

interface Category {
  /** Its place in every line, from 0. */
  at: number;
  name: string;
  /** How many pairs of a person and an item it holds. */
  pairs: number;
}

const RULES_OUT =
  /[ck]onfli[ck]?t|\bcoi\b|unaccept|inaccept|inacept|not acceptable|veto|never|forbid|prohibit|\bban(?:ned)?\b|exclu|ineligible|not eligible|impossible|unavailable|not available|can ?not|can't|unable|refus|no way|befangen|\bnie(?:mals)?\b|jamais|nunca|ausgeschlossen|unmoglich|конфлікт|конфликт|cakısma|catısma|stret|\bjav\b|esteelli|συγκρουσ|冲突|衝突|相反|충돌/;
const DECLINES =
  /^(?:no|not|non|nein|nee|nao)\b(?! (?:response|answer|bid|opinion|preference))|disapprov|dislike|reject|unwilling/;
const ACCEPTS = /^(?:yes|maybe|no (?:response|answer|bid|opinion|preference))$/;
const NONE = "none";

export function categoriesIn(
  header: ReadonlyMap<string, string>,
  orders: readonly { count: number; levels: readonly string[][] }[],
): Category[] {
  const categories: Category[] = [];
  for (const [key, name] of header) {
    const at = Number(/^CATEGORY NAME (\d+)$/.exec(key)?.[1]) - 1;
    if (at >= 0 && name) categories[Math.min(at, header.size)] = { at, name, pairs: 0 };
  }
  for (const { count, levels } of categories.length > 0 ? orders : []) {
    levels.forEach((items, at) => {
      if (categories[at]) categories[at].pairs += count * items.length;
    });
  }
  return categories.filter(Boolean);
}

/** By its name or number, or several with commas between them. */
function named(categories: readonly Category[], given: string): Category[] {
  const find = (name: string) =>
    categories.find((each) => looseKey(each.name) === looseKey(name)) ??
    categories.find(({ at }) => at + 1 === Number(name));
  const whole = find(given);
  return whole ? [whole] : given.split(",").flatMap((name) => find(name) ?? []);
}

/** The places of the categories that the user ruled out, if they spoke of any. One that plainly rules out is asked about. */
export function ruledOut(
  categories: readonly Category[],
  given: number | string | undefined,
  file: string,
  log: ReadingLog,
): Set<number> | undefined {
  const chosen = given === undefined ? [] : named(categories, String(given));
  if (chosen.length === 0 && categories.length > 0 && looseKey(String(given)) === NONE) return new Set();
  const left = categories.filter((category) => category.pairs > 0 && !chosen.includes(category));
  const plain = left.filter(({ name }) => RULES_OUT.test(fold(name)));
  if (plain.length > 0) {
    const all = [...chosen, ...plain].map(({ name, at }) => (name.includes(",") ? at + 1 : name));
    const facts = { categories: plain.map(({ name }) => name), choices: [all.join(), NONE] };
    giveUp(jsonOrPreflibIssue("preflib-category-rules-out", { file, option: "unacceptable", ...facts }));
  }
  const declined = left.find(({ name }) => DECLINES.test(fold(name)));
  if (declined && chosen.length === 0) log.note(fileNote("preflib-category-acceptable", { category: declined.name }));
  // In words that keener does not know, any category but the first may rule items out.
  const unknown = left.filter(({ name, at }) => at > 0 && !ACCEPTS.test(fold(name))).map(({ name }) => name);
  if (!declined && chosen.length === 0 && unknown.length > 0)
    log.note(fileNote("preflib-categories-acceptable", { categories: unknown }));
  if (chosen.length === 0) return undefined;
  const count = chosen.reduce((sum, { pairs }) => sum + pairs, 0);
  log.note(fileNote("preflib-categories-ruled-out", { categories: chosen.map(({ name }) => name), count }));
  return new Set(chosen.map(({ at }) => at));
}
