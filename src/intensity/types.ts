/** Items best first, with ties as nested lists. */
export type Ranking = readonly (string | readonly string[])[];

/** The step between two items, `[better, worse]`. Any item of a level names that level. */
export type Gap = readonly [string, string];

/** A gap by its levels, `[p, q]` with p < q. */
export type Span = readonly [number, number];

/** Which of two gaps is the larger? */
export interface Question {
  first: [string, string];
  second: [string, string];
}

export type Answer =
  | { readonly more: Gap; readonly than: Gap }
  | { readonly same: readonly [Gap, Gap] }
  | { readonly skip: readonly [Gap, Gap] };

/** A ranking and the answers so far. */
export interface Answered {
  ranking: Ranking;
  answers?: readonly Answer[];
}

/** An answer by levels. With "more", the first gap is the larger. */
export interface GapComparison {
  readonly kind: "more" | "same" | "skip";
  readonly first: Span;
  readonly second: Span;
}

/** What one person said: `ratings`, or a `ranking` with at most one of `gaps` and `answers`. */
export interface Statement {
  ranking?: Ranking;
  /** Every gap, largest first, with ties as nested lists. */
  gaps?: readonly (Gap | readonly Gap[])[];
  answers?: readonly Answer[];
  /** Higher is better. */
  ratings?: Readonly<Record<string, number>>;
  /** Only where the levels are not the 1st, 2nd … choice that the person gave. It changes no allocation. */
  choices?: ChoiceNumbers;
}

/** The number that the person gave each level, or null for a last level of items that they did not list. */
export type ChoiceNumbers = readonly (number | null)[];

/** A whole number for each gap (p, q), at `values[row[p] + column[q]]`. Gaps of one size may share a place. */
export interface GapTable {
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly values: Uint16Array | Uint32Array;
}

/** An order over the gaps (p, q), p < q, between a person's levels. Level 0 is the best. */
export interface Relation {
  readonly levels: number;
  /** Whether gaps are ordered by width alone. */
  readonly isLinear: boolean;
  /** The number c of distinct gap sizes. */
  readonly sizes: number;
  /** 1 for the smallest size, up to c. */
  denseRank(p: number, q: number): number;
  /** Twice the gap's mean rank among the k gaps, which keeps it whole: 2 … 2k. */
  doubleMidrank(p: number, q: number): number;
  readonly denseRanks: GapTable;
  readonly doubleMidranks: GapTable;
}

/** A validated statement. */
export interface Preference {
  /** The acceptable items, best first. */
  readonly items: readonly string[];
  /** The level of each of `items`. */
  readonly levels: Int32Array;
  /** The rating of each level, when the person gave ratings. */
  readonly ratings?: Float64Array;
  /** The answers that were not skips, when the person gave any. */
  readonly comparisons?: readonly GapComparison[];
  readonly choices?: ChoiceNumbers;
  /** Where the relation comes from. A ranking with nothing but skipped questions counts as "ranking". */
  readonly source: "ranking" | "answers" | "gaps" | "ratings";
  readonly relation: Relation;
}

export type Scale = "canonical" | "midrank";

/** A relation on one scale. Both methods take levels in either order, and are negative when q is the better. */
export interface Positions {
  readonly levels: number;
  readonly denominator: number;
  numerator(p: number, q: number): number;
  /** numerator / denominator. Equal fractions give equal doubles and distinct ones distinct, so compare directly. */
  position(p: number, q: number): number;
  /** Writes `position(p, q)` at each q, which is quicker than asking for each. */
  writeRow(p: number, into: Float64Array): void;
  /** Each level's numerators against all levels, added up. */
  totals(): Float64Array;
}

/** One exact score a level, from 1 for the best down to 0 for the worst. */
export interface LevelScores {
  readonly numerators: Float64Array;
  readonly denominator: number;
}
