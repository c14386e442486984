// What a cell looks like, in whatever language.
import { countWhere, mostly } from "../../base/collections.ts";
import { fold } from "../names.ts";
import { anyOf, isEmail } from "../tables/vocabulary.ts";

const PIECES = /(\p{Lu}[\p{Ll}'’]+(?:-?\p{Lu}\p{Ll}+)*)|(\p{Lu}+)|(\d+)|\p{L}[\p{L}\p{M}]*/gu;

/** "Aa Aa" for "Ada Okafor", and "a9" for "s017". */
export function shapeOf(cell: string): string {
  return cell
    .slice(0, 80)
    .replace(PIECES, (_, word, capitals, digits) => (word ? "Aa" : capitals ? "A" : digits ? "9" : "a"));
}

/** Whether it is a code of the same series as most of the others, as P6 is of P1 and P12. */
export function isOfSeries(cell: string, others: readonly string[]): boolean {
  const seriesOf = (text: string) => text.replace(/\d+/g, "#");
  return /\d/.test(cell) && mostly(others, (other) => seriesOf(other) === seriesOf(cell));
}

export function isShapedLike(cell: string, others: readonly string[]): boolean {
  const shape = shapeOf(cell);
  return others.length > 0 && 3 * countWhere(others, (other) => shapeOf(other) === shape) >= others.length;
}

export function isSentence(cell: string): boolean {
  const words = cell.split(" ").length;
  return /[.!?]$/.test(cell) ? words >= 4 : cell.length > 7 && /[。！？]$/.test(cell);
}

/** What stands where an id was blanked out, or rounded by a spreadsheet to 1.14E+11. */
export function isPlaceholder(cell: string): boolean {
  return /^(?:[^\p{L}\d]+|x{3,}|\W*(?:redacted|removed|hidden|unknown|n\/a|null)\W*|\d[.,]\d{1,5}E\+\d\d|[1-9]\d{2,5}0{6,})$/iu.test(
    cell,
  );
}

const GIVEN_NAME =
  anyOf(`ada adam ahmed aisha alex ali alice amir amy ana andrea andrew anja ann anna anne ben beth bob boris
  carl carla carlos carol charlie chen chloe chris clara cy dan daniel dave david dev diego elena eli ella emil emily emma eric erik
  erin eva eve fatima felix finn frank fred george giulia grace hannah hans harry helen hugo ian ines ivan jack james jan jane
  jean jo joe john jonas jose juan julia kate kim lara laura lea lena leo li liam lisa luca lucas lucy luis lukas marc marco maria
  marie mark marta martin mary max mei mia michael mike mohamed nina noah olga olivia omar oscar paul paula pedro peter pierre
  priya raj rosa ruth sam sara sarah simon sofia sophie thomas tim tom wei yuki zoe`);
const PERSON_AND_NUMBER = /^(?:s|u|st|stu|student|person|pupil|agent|user|voter|participant)[ _]?\d+$/i;

const SUBJECT =
  /\p{L}{2}(?:tions?|ogy|ics|ments?|ity|ism|phy|ory|\p{L}{2}[^kl]ing|ience|ture|ogie|ogía|ción|ique|schaft)(?!\p{L})|\b(?:and|of|for|in|the|und|et)\b /u;

/** Whether names have the endings and small words of subjects and titles, which people's seldom have. */
export function looksLikeSubjects(names: readonly string[]): boolean {
  const count = countWhere(names, (name) => SUBJECT.test(name.slice(0, 100)));
  return count > 1 && 4 * count >= names.length;
}

/** How much some names look like people's and not things': from 0, for not at all, to 3. */
export function likenessToPeople(names: readonly string[]): number {
  if (mostly(names, isEmail)) return 3;
  const givenNameIn = (name: string) =>
    fold(name)
      .split(/[ ,._]+/, 3)
      .find((word) => GIVEN_NAME.test(word));
  if (mostly(names, (name) => PERSON_AND_NUMBER.test(name) || /^\p{L}{0,3}\d{5,}$/u.test(name))) return 2;
  // Those with a title are more likely supervisors, and so items.
  if (mostly(names, (name) => /^(?:Dr|Prof)\b/.test(name))) return 0;
  // One word that recurs may be a given name by chance.
  const given = names.flatMap((name) => givenNameIn(name) ?? []);
  if (4 * given.length > names.length && (new Set(given).size > 1 || new Set(names).size < 4)) return 2;
  // Two names, in a script with or without capitals, or a username.
  const isName = (name: string) => /^(?:Aa,? Aa|a9?|9)$/.test(shapeOf(name)) || /^\p{Lo}+ \p{Lo}+$/u.test(name);
  return mostly(names, (name) => isName(name) && !/^\p{Lo}+$|^\d{1,3}$|^\p{L}{1,2}\d+$/u.test(name)) ? 1 : 0;
}

/** A cell as a number with either decimal mark, which is near enough to tell what a column holds. */
export const numberIn = (cell: string) => Number(cell.replace(",", "."));

/** Whether many of the texts have letters that English lacks. */
export function looksForeign(texts: readonly string[]): boolean {
  const worded = texts.filter((text) => /\p{L}{3}/u.test(text) && !isEmail(text));
  return 5 * countWhere(worded, (text) => /[^\P{L}a-z]/iu.test(text)) > 2 * worded.length;
}
