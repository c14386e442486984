import { range } from "../../base/integers.ts";
import type { Random } from "../../base/random.ts";
import { contains } from "../../intensity/gaps.ts";
import { sampleStrictRelation } from "../../intensity/theory/strict.ts";
import { type Ties, toRanking } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { levelPairs, withGaps, withRatings } from "../profiles/statements.ts";
import { exaggerated, type RatingScale } from "../simulation/exaggerate.ts";

/** From the mildest. A report that makes several changes counts as the last of them. */
export const TACTICS = ["exaggerate", "reorder", "tie", "cut"] as const;
/** The trick is one report, made without a search. */
export const ALL_TACTICS = [...TACTICS, "trick"] as const;
export type Tactic = (typeof ALL_TACTICS)[number];

export interface Misreport {
  tactic: Tactic;
  statement: Statement;
}

function tacticOf(reported: Ties, truth: Ties): Tactic {
  if (reported.flat().length < truth.flat().length) return "cut";
  const trueLevel = new Map(truth.flatMap((tie, level) => tie.map((item) => [item, level])));
  const told = reported.map((tie) => tie.map((item) => trueLevel.get(item)));
  if (told.some((tie) => new Set(tie).size > 1)) return "tie";
  return told.every((tie, level) => tie[0] === level) ? "exaggerate" : "reorder";
}

function* nonEmptySubsets<Entry>(entries: readonly Entry[]): Iterable<Entry[]> {
  for (let bits = 1; bits < 1 << entries.length; bits++) yield entries.filter((_, place) => bits & (1 << place));
}

/** Every order with ties in which an entry comes strictly before those that it `precedes`. */
function* weakOrders<Entry>(entries: readonly Entry[], precedes: (a: Entry, b: Entry) => boolean): Iterable<Entry[][]> {
  if (entries.length === 0) yield [];
  const free = entries.filter((entry) => !entries.some((other) => other !== entry && precedes(other, entry)));
  for (const first of nonEmptySubsets(free)) {
    const rest = entries.filter((entry) => !first.includes(entry));
    for (const order of weakOrders(rest, precedes)) yield [first, ...order];
  }
}

/** With five items there are over a million reports. */
const MOST_ITEMS_LISTED = 4;

/** Every ranking of some of the person's items with every relation on it, ties and all, where they can be listed. */
export function everyMisreport(truth: Ties): Misreport[] | undefined {
  if (truth.flat().length > MOST_ITEMS_LISTED) return undefined;
  const rankings = [...nonEmptySubsets(truth.flat())].flatMap((items) => [...weakOrders(items, () => false)]);
  return rankings.flatMap((levels) =>
    Array.from(weakOrders(levelPairs(levels.length), contains), (order) => ({
      tactic: tacticOf(levels, truth),
      statement: withGaps(levels, order),
    })),
  );
}

export interface Setting {
  truth: Ties;
  /** The person's items, the most wanted by everybody first. */
  byDemand: readonly string[];
  /** Present when the rule needs ratings. */
  scale?: RatingScale;
  random: Random;
}

const singly = <Entry>(entries: readonly Entry[]) => entries.map((entry) => [entry]);

/** For each tactic but the first, the false ranking of the nth attempt. The well-known tricks come first. */
function falseRankings({ truth, byDemand, random }: Setting): ((attempt: number) => Ties)[] {
  const crowded = byDemand.filter((item) => !truth[0].includes(item));
  const anyLevel = () => random.below(truth.length);
  const reorder = (attempt: number) => {
    if (attempt < 2) return [truth[0], ...singly(attempt === 0 ? crowded : crowded.toReversed())];
    const [from, to] = attempt === 2 && truth.length > 1 ? [1, 0] : [anyLevel(), anyLevel()];
    return truth.toSpliced(from, 1).toSpliced(to, 0, truth[from]);
  };
  const tie = (attempt: number) => {
    const [from, to] = attempt < 2 ? [attempt + 1, truth.length] : [anyLevel(), anyLevel() + 1].sort((a, b) => a - b);
    return [...truth.slice(0, from), truth.slice(from, to).flat(), ...truth.slice(to)];
  };
  const cut = (attempt: number) =>
    attempt < 3 ? truth.slice(0, attempt + 1) : truth.filter((_, level) => level === 0 || random.below(2) === 0);
  return [reorder, tie, cut].map((rank) => (attempt) => rank(attempt).filter((level) => level.length > 0));
}

function evenlySpaced(levels: Ties, scale?: RatingScale): Statement {
  if (!scale) return { ranking: toRanking(levels) };
  const step = (scale[1] - scale[0]) / Math.max(1, levels.length - 1);
  return withRatings(levels, (level) => Number((scale[1] - level * step).toPrecision(9)));
}

/** The cuts at which to exaggerate in turn, before relations are drawn at random. */
const FIRST_CUTS = 4;

function falseIntensities({ truth, scale, random }: Setting, attempt: number): Statement {
  if (truth.length < 3) return exaggerated(truth, 0, scale);
  if (attempt < FIRST_CUTS) return exaggerated(truth, Math.min(attempt, truth.length - 2), scale);
  if (scale || attempt % 2 === 1) return exaggerated(truth, random.below(truth.length - 1), scale);
  return withGaps(truth, singly(sampleStrictRelation(truth.length, random)));
}

/** Up to `count` different reports, shared among the tactics, for somebody with at least one level. */
export function someMisreports(setting: Setting, tactics: readonly Tactic[], count: number): Misreport[] {
  const { truth, scale } = setting;
  const rankings = falseRankings(setting);
  const found = new Map<string, Misreport>();
  const add = (levels: Ties, statement: Statement) => {
    const tactic = tacticOf(levels, truth);
    if (tactics.includes(tactic)) found.set(JSON.stringify(statement), { tactic, statement });
  };
  for (const attempt of range(count)) {
    if (found.size >= count) break;
    add(truth, falseIntensities(setting, attempt));
    // Each trick is tried plainly, and then with exaggeration.
    for (const levels of rankings.map((rank) => rank(attempt >> 1))) {
      add(levels, attempt % 2 === 0 ? evenlySpaced(levels, scale) : exaggerated(levels, 0, scale));
    }
  }
  return [...found.values()].slice(0, count);
}
