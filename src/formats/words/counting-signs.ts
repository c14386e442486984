// Headers may count without our digits: I, II, III or A, B, C, in whichever script.
import { ROMAN } from "./lists.ts";

const ALPHABETS =
  "ABCDEFGHIJ ΑΒΓΔΕΖΗΘ АБВГДЕ אבגדהוזח أبجدهوز 一二三四五六七八九十 甲乙丙丁戊 가나다라마 ١٢٣٤٥٦٧٨٩ ۱۲۳۴۵۶۷۸۹ १२३४५६७८९ ১২৩৪৫৬৭৮৯ ๑๒๓๔๕๖๗๘๙";
const PIECES = /\p{sc=Han}|\p{Nd}+|(?:(?!\p{sc=Han})[\p{L}\p{M}])+/gu;

/** The place of each header, from 1, where they differ only in a sign and those signs are the first of a series. */
export function placesBySigns(titles: readonly string[]): number[] | undefined {
  const pieces = titles.map(
    (title): string[] => title.slice(0, 300).normalize("NFKC").toUpperCase().match(PIECES) ?? [],
  );
  const [first] = pieces;
  const differing = [...first.keys()].filter((at) => pieces.some((own) => own[at] !== first[at]));
  if (differing.length !== 1 || pieces.some(({ length }) => length !== first.length)) return undefined;
  const signs = pieces.map((own) => own[differing[0]]);
  return [ROMAN, ...ALPHABETS.split(" ").map((letters) => [...letters])]
    .map((series) => signs.map((sign) => series.indexOf(sign) + 1))
    .find((places) => places.every((_, at) => places.includes(at + 1)));
}
