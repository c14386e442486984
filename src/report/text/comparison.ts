import type { Verdict } from "../../audit/verdict.ts";
import { sum } from "../../base/integers.ts";
import { isCounted } from "../../base/overtime.ts";
import type { ComparedRule, Comparison, IntensityEffect, Performance, TierEffect } from "../../explain/comparison.ts";
import { tallyMoves } from "../../explain/moves.ts";
import { oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import type { Problem } from "../../problem/problem.ts";
import { moveRows } from "../rows.ts";

export type Judged = Performance &
  Pick<Verdict, "paretoEfficient" | "intensityEfficient" | "cutShort"> &
  Pick<ComparedRule, "mayPlaceMore">;

function verdictCell({ paretoEfficient, intensityEfficient, cutShort, mayPlaceMore }: Judged): string {
  const open = paretoEfficient === "yes" ? "no waste, rest unknown" : "unknown";
  const beaten = { no: "wasteful", yes: "no waste, but beaten", unknown: "beaten" }[paretoEfficient];
  const doubt = mayPlaceMore ? `may place ${mayPlaceMore} more; ` : "";
  return `${doubt}${{ yes: "proved", no: beaten, unknown: open }[intensityEfficient]}${cutShort ? " (cut short)" : ""}`;
}

/** A header and a row for each allocation, with figures in all but the first and last columns. */
export function comparisonRows(entries: readonly (readonly [name: string, Judged])[]): string[][] {
  const isRated = entries.some(([, { meanRating }]) => meanRating !== null);
  const rows = entries.map(([name, judged]) => [
    name,
    String(judged.placed),
    ...[0, 1].map((level) => String(judged.choices[level] ?? 0)),
    judged.meanChoice?.toFixed(2) ?? "–",
    judged.choices.length > 0 ? String(judged.choices.length) : "–",
    ...(isRated ? [judged.meanRating?.toFixed(3) ?? "–"] : []),
    isCounted(judged.inversions) ? String(judged.inversions) : "not counted",
    verdictCell(judged),
  ]);
  const figures = ["Placed", "1st", "2nd", "Mean", "Worst", ...(isRated ? ["Rating"] : []), "Inversions"];
  return [["Rule", ...figures, "Verdict"], ...rows];
}

export function comparisonKey({ rules }: Comparison): string[] {
  return [
    "1st and 2nd count the people who got that choice. Mean and Worst are of the choices received, so lower is better.",
    rules.some(({ meanRating }) => meanRating !== null) &&
      "Rating is the mean of people's ratings of what they got, from 0 for their lowest or no seat to 1 for their highest.",
    "An inversion is a pair in which one wants a swap more than the holder wants to keep their item.",
    "Proved means intensity-efficient. Wasteful means that somebody could gain at no cost to others. Beaten means that another allocation does better by swapping inversions.",
  ].filter((line) => line !== false);
}

function effectSentences({ rule, informed, moves, rankingsAlone }: IntensityEffect, { people, rules }: Comparison) {
  const who = `${informed === people ? "Everybody" : `${informed} of the ${people} people`} said how much they care.`;
  if (moves.length === 0) return [`${who} Under ${rule}, that moved nobody: rankings alone give the same allocation.`];
  const tally = tallyMoves(moves);
  const [up, down, level] = [tally.betterOff, tally.worseOff, tally.across.length];
  const directions = `${up} up their list, ${down} down${level > 0 ? `, ${level} to an equal choice` : ""}`;
  const informedRun = rules.find((entry) => entry.rule === rule);
  const ratings = [rankingsAlone.meanRating, informedRun?.meanRating].map((rating) => rating?.toFixed(3));
  const rating = ratings.includes(undefined) ? "" : `, and the mean rating from ${ratings.join(" to ")}`;
  return [
    `${who} Under ${rule}, that moved ${peopleCount(moves.length)} from where rankings alone put them: ${directions}.`,
    informedRun && `Inversions went from ${rankingsAlone.inversions} to ${informedRun.inversions}${rating}.`,
    "Rankings alone leave more to the lottery, so another seed may move other people.",
  ].filter((line) => line !== undefined);
}

export function intensitySentences(comparison: Comparison): string[] {
  const { intensities } = comparison;
  if (intensities) return effectSentences(intensities, comparison);
  return comparison.cutShort
    ? ["This was not compared, since the time was up."]
    : ["Nobody gave more than a ranking, so intensities moved nobody."];
}

export function intensityMoveRows(problem: Problem, { intensities }: Comparison): string[][] {
  const rows = moveRows(problem, intensities?.moves ?? []);
  return rows.length > 0 ? [["Person", "With rankings alone", "With intensities"], ...rows] : [];
}

const tierName = ({ firstTier, lastTier }: TierEffect) =>
  firstTier === lastTier ? `Tier ${firstTier}` : `Tiers ${firstTier} to ${lastTier}`;

/** A header and a row for each tier. Each pair of figures is without priority, and then with it. */
export function priorityRows({ priority }: Pick<Comparison, "priority">): string[][] {
  if (!priority) return [];
  const rows = priority.tiers.map((tier) => {
    const both = (figure: (received: TierEffect["withPriority"]) => string | number) =>
      `${figure(tier.withoutPriority)} → ${figure(tier.withPriority)}`;
    return [
      tierName(tier),
      String(tier.people),
      both(({ placed }) => placed),
      both(({ choices }) => choices[0] ?? 0),
      both(({ meanChoice }) => meanChoice?.toFixed(2) ?? "–"),
      String(tier.betterOff),
      String(tier.worseOff),
    ];
  });
  return [["Priority", "People", "Placed", "1st", "Mean", "Better off", "Worse off"], ...rows];
}

/** What priority gave those who come first, and what it cost the others. */
export function prioritySentences({ priority }: Pick<Comparison, "priority">): string[] {
  if (!priority) return [];
  const [first, ...others] = priority.tiers;
  if (priority.tiers.every(({ betterOff, worseOff }) => betterOff + worseOff === 0)) {
    return [`Under ${priority.rule}, priority left nobody better or worse off.`];
  }
  const changeOf = (tiers: readonly TierEffect[]) => {
    const change = (figure: (received: TierEffect["withPriority"]) => number, noun: string) => {
      const by = sum(tiers.map((tier) => figure(tier.withPriority) - figure(tier.withoutPriority)));
      return by === 0 ? `as many ${noun}s` : countOf(Math.abs(by), `${by > 0 ? "more" : "fewer"} ${noun}`);
    };
    return `${change(({ placed }) => placed, "seat")} and ${change(({ choices }) => choices[0] ?? 0, "first choice")}`;
  };
  const rest = sum(others.map(({ people }) => people));
  return [
    `Under ${priority.rule}, priority meant ${changeOf([first])} for the ${peopleCount(first.people)} who ${first.people === 1 ? "comes" : "come"} first${rest > 0 ? `, and ${changeOf(others)} for the other ${rest}` : ""}.`,
    "That is against the same rule and seed with everybody in one tier.",
  ];
}

/** The plain account of a comparison. The long list comes first, so that the table is what stays on the screen. */
export function summariseComparison(problem: Problem, comparison: Comparison): string {
  const { rules, refused, people, seed, notes } = comparison;
  const rows = comparisonRows(rules.map((entry) => [entry.rule, entry]));
  const figures = [...rows[0].keys()].slice(1, -1);
  return sectionsText([
    { heading: "Whom the intensities moved", lines: tableLines(intensityMoveRows(problem, comparison)) },
    { heading: "Compared with rankings alone", lines: intensitySentences(comparison) },
    {
      heading: "What priority changed",
      lines: [...tableLines(priorityRows(comparison), [1, 2, 3, 4, 5, 6]), ...prioritySentences(comparison)],
    },
    {
      heading: `The rules on ${peopleCount(people)}, all with the seed ${oneLine(seed)}`,
      lines: rules.length > 0 ? tableLines(rows, figures) : [],
    },
    { heading: "Key", lines: rules.length > 0 ? comparisonKey(comparison) : [] },
    {
      heading: comparison.cutShort ? "Rules that were not run" : "Rules that cannot take this problem",
      lines: refused.map(({ reason }) => oneLine(reason)),
    },
    { heading: "Assumptions and notes", lines: notes.map(oneLine) },
  ]);
}
