/** Which columns each row may take. Row r owns the edges start[r] … start[r + 1] − 1, in any order of columns. */
export interface Edges {
  readonly start: Int32Array;
  readonly column: Int32Array;
}

/** The sum of load × rows taken, over the members, lies from the minimum to the capacity. All are integers. */
export interface GroupLimit {
  readonly capacity: number;
  /** The default is 0. */
  readonly minimum?: number;
  readonly members: readonly { readonly column: number; readonly load: number }[];
}

/** How many rows each column may take. */
export interface ColumnLimits {
  readonly capacity: Int32Array;
  readonly minimum: Int32Array;
  /** 1 where a column may take no row at all in place of its minimum. */
  readonly mayClose: Uint8Array;
  readonly groups: readonly GroupLimit[];
}

/**
 * Limits as a tree that a flow can honour. Nodes 0 … columns − 1 are the columns, the groups follow, and the last
 * node is the root. A parent's index is above its child's.
 */
export interface LimitTree {
  /** −1 at the root. */
  readonly parent: Int32Array;
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  /** False when the tree only relaxes the limits: whatever obeys them obeys it, but not the reverse. */
  readonly exact: boolean;
}

export interface AssignmentTask {
  readonly edges: Edges;
  readonly limits: ColumnLimits;
  /** One whole number an edge, from 0 to `largestScore`. */
  readonly score: Float64Array;
  /** 1 for rows that must be assigned. */
  readonly required?: Uint8Array;
  /** 1 for edges of which as many as possible are used, before the score counts. At most one a row. */
  readonly favoured?: Uint8Array;
  /** 1 for rows of which as many as possible are assigned, before any other row counts. */
  readonly seated?: Uint8Array;
  /** By row, from 0 for the first. Left out, all rows are in one tier. */
  readonly tier?: Int32Array;
  /** Called every few milliseconds of long work, which it may end by throwing. `sofar` may break the limits. */
  readonly watch?: (sofar?: () => Int32Array) => void;
  /** An assignment that is known already, and is shown to `watch` in place of an unfinished one. */
  readonly known?: Int32Array;
}

/** What an assignment reaches of each of its task's aims, most important first. */
export type Aims = Float64Array;

/**
 * In order: assigns the most seated rows; assigns the most rows of each tier in turn; uses the most favoured edges;
 * has the highest score in each tier in turn.
 */
export type AssignmentOutcome =
  | { readonly status: "optimal"; readonly columnOf: Int32Array }
  | {
      /** Feasible, but effort ran out before a proof. */
      readonly status: "feasible";
      readonly columnOf: Int32Array;
      /** Proved bounds on what the optimum has of each aim. */
      readonly bound: Aims;
      readonly shortfall: Shortfall;
    }
  | { readonly status: "infeasible" }
  | { readonly status: "unknown" };

/** How much more the optimum may have. `rows` is the most in any aim that counts rows, and `score` a sum over tiers. */
export interface Shortfall {
  readonly rows: number;
  readonly favoured: number;
  readonly score: number;
}

/** In `columnOf`, a row without a column. */
export const UNASSIGNED = -1;

/** Tasks up to this size are searched with an effort of at least 1. */
export const SMALL_EDGES = 500;

export function heedWatch({ watch, known }: AssignmentTask, unfinished?: () => Int32Array): void {
  watch?.(known ? () => known : unfinished);
}
