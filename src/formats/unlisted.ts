import { LIMITS } from "../base/limits.ts";
import { choicesOf } from "../intensity/choices.ts";
import { statedTies, toRanking } from "../intensity/ties.ts";
import type { Gap, Statement } from "../intensity/types.ts";
import { fileNote } from "../messages/notes/files.ts";
import { expand, type PersonDocument, type ProblemDocument } from "../problem/document.ts";
import type { ReadingLog } from "./reading-log.ts";
import { refuseOver } from "./tables/limits.ts";

type Refusals = ReadonlyMap<string, readonly string[]>;

/** Takes one rating out of a valid document, and says whose items it stood for. */
export function withoutRating(
  document: ProblemDocument,
  rating: number,
): { document: ProblemDocument; refused: Refusals } {
  const refused = new Map<string, string[]>();
  const people = document.people.map((person) => {
    const entries = Object.entries(person.ratings ?? {});
    const gone = entries.filter(([, value]) => value === rating).map(([item]) => item);
    if (gone.length === 0) return person;
    refused.set(person.id, gone);
    return { ...person, ratings: Object.fromEntries(entries.filter(([, value]) => value !== rating)) };
  });
  return { document: { ...document, people }, refused };
}

/** Below the lowest rating by the person's own smallest step, which is the least that their numbers can express. */
function bottomRating(ratings: readonly number[]): number {
  const values = Float64Array.from(new Set(ratings)).sort();
  let step = values.length > 1 ? Infinity : Math.max(1, Math.abs(values[0] ?? 0));
  for (let at = 1; at < values.length; at++) step = Math.min(step, values[at] - values[at - 1]);
  const exact = (values[0] ?? 1) - step;
  // Rounding takes away the noise of binary fractions, so that equal steps stay equal in decimals.
  const decimals = Math.min(100, Math.max(0, 8 - Math.floor(Math.log10(step))));
  return Number(exact.toFixed(decimals));
}

/** The new last step is the smallest gap, and each gap down to the new level is just above its twin to the old one. */
function gapsDownTo(bottom: string, { ranking = [], gaps = [] }: Statement): Statement["gaps"] {
  const lowest = statedTies({ ranking }).at(-1);
  if (!lowest) return gaps;
  const isLowest = new Set(lowest);
  const extended = gaps.flatMap((size) => {
    const tied = (typeof size[0] === "string" ? [size] : size) as readonly Gap[];
    const twin = tied.find(([, worse]) => isLowest.has(worse));
    return twin ? [[twin[0], bottom] as const, size] : [size];
  });
  return [...extended, [lowest[0], bottom]];
}

function withBottom(person: PersonDocument, items: readonly string[], refused: readonly string[]): PersonDocument {
  const { ranking = [], ratings, gaps } = person;
  const named = new Set([...(ratings ? Object.keys(ratings) : ranking.flat()), ...refused]);
  const unlisted = items.filter((item) => !named.has(item));
  if (unlisted.length === 0) return person;
  const choices = [...choicesOf(person), null];
  if (ratings) {
    const bottom = bottomRating(Object.values(ratings));
    return {
      ...person,
      choices,
      ratings: { ...ratings, ...Object.fromEntries(unlisted.map((item) => [item, bottom])) },
    };
  }
  return {
    ...person,
    choices,
    ranking: [...ranking, ...toRanking([unlisted])],
    ...(gaps && { gaps: gapsDownTo(unlisted[0], person) }),
  };
}

/** Makes the items that each person of a valid document left out their bottom level. */
export function withUnlistedLast(
  document: ProblemDocument,
  refused: Refusals | undefined,
  file: string,
  log: ReadingLog,
): ProblemDocument {
  const items = document.items.map((item) => expand(item).id);
  refuseOver(
    LIMITS.listEntries,
    items.length * document.people.length,
    "listed items, with the unlisted ones last",
    file,
  );
  log.note(fileNote("unlisted-last", {}));
  return {
    ...document,
    people: document.people.map((person) => withBottom(person, items, refused?.get(person.id) ?? [])),
  };
}
