/** A user's text inside a message: quoted, escaped and of a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

/** "a", "a and b", "a, b and c", or "a, b and 7 more" past `most`. */
export function listOf(words: readonly string[], most = Infinity): string {
  const shown = words.length > most ? [...words.slice(0, most), `${words.length - most} more`] : words;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : (shown[0] ?? "");
}

/** "1 seat", "2 seats". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function peopleCount(count: number): string {
  return countOf(count, "person", "people");
}

/** "12,345", whatever the user's locale. */
export function withCommas(count: number | bigint): string {
  return count.toLocaleString("en");
}

export function ordinal(number: number): string {
  const isTeen = number % 100 >= 11 && number % 100 <= 13;
  return `${number}${(!isTeen && ["th", "st", "nd", "rd"][number % 10]) || "th"}`;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
}

const MOST_NAMED = 6;

/** The first few of some names, quoted. */
export function someOf(names: Iterable<string>, most = MOST_NAMED): string {
  return listOf(Array.from(names, quote), most);
}

/** "row 3" or "rows 3, 5 and 9". */
export function someRows(rows: readonly number[]): string {
  return `${rows.length === 1 ? "row" : "rows"} ${listOf(rows.map(String), MOST_NAMED)}`;
}
