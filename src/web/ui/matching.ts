/** What Unicode does not split into a letter and an accent, as an English keyboard would type it. */
const PLAIN: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/** Phones curl an apostrophe as it is typed, so apostrophes count for nothing. */
function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'‘’ʼ]/gu, "")
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** The sign in C# is no punctuation to those who type it. */
const PUNCTUATION = /(?!#)\p{P}/gu;

/** The entries that hold every word of the query, whatever their case, accents and punctuation. */
export function search<Entry>(entries: readonly Entry[], query: string, textOf: (entry: Entry) => string) {
  const words = fold(query).replace(PUNCTUATION, " ").split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter((entry) => {
    const text = fold(textOf(entry)).replace(PUNCTUATION, "");
    return words.every((word) => text.includes(word));
  });
}

/** Puts first the entries whose titles hold the query's words, since "AI" is also found in every "maintain". */
export function closestFirst<Entry>(entries: readonly Entry[], query: string, titleOf: (entry: Entry) => string) {
  const words = wordsOf(query);
  if (words.length === 0) return entries;
  const scored = entries.map((entry) => {
    const title = wordsOf(titleOf(entry));
    const whole = words.filter((word) => title.includes(word));
    const begun = words.filter((word) => title.some((each) => each.startsWith(word)));
    return { entry, closeness: whole.length + begun.length };
  });
  return scored.sort((a, b) => b.closeness - a.closeness).map(({ entry }) => entry);
}
