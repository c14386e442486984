import { readPreference } from "../../src/intensity/read/preference.ts";

/** "i0" … for levels 0 …, so that a name gives its level away. */
export const namesOf = (levels) => Array.from({ length: levels }, (_, level) => `i${level}`);
export const levelOf = (name) => Number(name.slice(1));
export const named = ([p, q]) => [`i${p}`, `i${q}`];

export const spansOf = (levels) =>
  namesOf(levels).flatMap((_, p) => Array.from({ length: levels - 1 - p }, (_, step) => [p, p + 1 + step]));

export const statementOf = (levels, spans) => ({ ranking: namesOf(levels), gaps: spans.map(named) });

export const midranksOf = (statement) => {
  const { relation } = readPreference(statement);
  return spansOf(relation.levels).map(([p, q]) => relation.doubleMidrank(p, q));
};

/** Twice the mean rank of each size, by counting. */
export const midranksBy = (sizes) =>
  sizes.map(
    (size) => 2 * sizes.filter((other) => other < size).length + sizes.filter((other) => other === size).length + 1,
  );

/** A relation with many ties that seldom fits utilities: each gap is a little larger than those inside it. */
export function randomWeakOrder(levels, random) {
  const size = new Map();
  for (let width = 1; width < levels; width++) {
    for (let p = 0, q = width; q < levels; p++, q++) {
      const inside = width === 1 ? 0 : Math.max(size.get(`${p + 1},${q}`), size.get(`${p},${q - 1}`));
      size.set(`${p},${q}`, inside + 1 + random.below(3));
    }
  }
  const ties = [...new Set(size.values())].sort((a, b) => b - a);
  const gaps = ties.map((tie) =>
    spansOf(levels)
      .filter((span) => size.get(`${span}`) === tie)
      .map(named),
  );
  return { ranking: namesOf(levels), gaps };
}

export const gapsIn = (answer) => answer.same ?? answer.skip ?? [answer.more, answer.than];

/** Floyd and Warshall over all gaps: the fewest steps from one gap down to another, with a strict step or any. */
export function closureOf(levels, answers) {
  const spans = spansOf(levels);
  const indexOf = (gap) => spans.findIndex(([p, q]) => p === levelOf(gap[0]) && q === levelOf(gap[1]));
  const strict = spans.map((a) => spans.map((b) => (a !== b && a[0] <= b[0] && b[1] <= a[1] ? 1 : Infinity)));
  const weak = strict.map((row, a) => row.map((steps, b) => (a === b ? 0 : steps)));
  for (const answer of answers) {
    const [a, b] = gapsIn(answer).map(indexOf);
    if (answer.more) strict[a][b] = 1;
    if (!answer.skip && a !== b) weak[a][b] = 1;
    if (answer.same && a !== b) weak[b][a] = 1;
  }
  for (const via of spans.keys()) {
    for (const a of spans.keys()) {
      for (const b of spans.keys()) weak[a][b] = Math.min(weak[a][b], weak[a][via] + weak[via][b]);
    }
  }
  return {
    smallestContradiction: Math.min(...strict.flatMap((row, a) => row.map((steps, b) => steps + weak[b][a]))),
    settles: (first, second) =>
      Math.min(weak[indexOf(first)][indexOf(second)], weak[indexOf(second)][indexOf(first)]) < Infinity,
  };
}
