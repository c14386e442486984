import { type Aims, type AssignmentOutcome, type AssignmentTask, type Shortfall, UNASSIGNED } from "./model.ts";

/** An aim of kind "rows" counts its tier and all before it. One of kind "score" counts its tier alone. */
export interface Aim {
  readonly kind: "seated" | "rows" | "favoured" | "score";
  readonly tier: number;
}

export function tierCount({ tier }: Pick<AssignmentTask, "tier">): number {
  return 1 + (tier?.reduce((last, each) => Math.max(last, each), 0) ?? 0);
}

/** A task's aims, in the order of its `Aims`. */
export function aimsIn(task: AssignmentTask): Aim[] {
  const each = (kind: Aim["kind"], count: number) => Array.from({ length: count }, (_, tier) => ({ kind, tier }));
  const tiers = tierCount(task);
  return [
    ...each("seated", task.seated ? 1 : 0),
    ...each("rows", tiers),
    ...each("favoured", task.favoured ? 1 : 0),
    ...each("score", tiers),
  ];
}

export const countsRows = ({ kind }: Aim) => kind === "seated" || kind === "rows";

/** Whether an aim looks at a row at all. */
export function concerns({ seated, tier }: AssignmentTask, aim: Aim, row: number): boolean {
  if (aim.kind === "seated") return seated?.[row] === 1;
  if (!tier || aim.kind === "favoured") return true;
  return aim.kind === "rows" ? tier[row] <= aim.tier : tier[row] === aim.tier;
}

/** What an edge adds to an aim that concerns its row. */
export function gainOf({ score, favoured }: AssignmentTask, { kind }: Aim, edge: number): number {
  return kind === "score" ? score[edge] : kind === "favoured" ? (favoured?.[edge] ?? 0) : 1;
}

/** Each row's edge, or UNASSIGNED. */
export function edgesUsed({ edges }: AssignmentTask, columnOf: Int32Array): Int32Array {
  return columnOf.map((column, row) =>
    column === UNASSIGNED ? column : edges.column.indexOf(column, edges.start[row]),
  );
}

/** The aims reached if each row gets the best of its edges from `first` up to `end`, or nothing where that is none. */
function totals(task: AssignmentTask, first: Int32Array, end: Int32Array): Aims {
  const tiers = tierCount(task);
  const [rows, score] = [new Float64Array(tiers), new Float64Array(tiers)];
  let [seated, favoured] = [0, 0];
  for (let row = 0; row < end.length; row++) {
    if (first[row] === UNASSIGNED || first[row] === end[row]) continue;
    const tier = task.tier?.[row] ?? 0;
    let highest = 0;
    for (let edge = first[row]; edge < end[row]; edge++) {
      highest = Math.max(highest, task.score[edge]);
      favoured += task.favoured?.[edge] ?? 0;
    }
    seated += task.seated?.[row] ?? 0;
    rows[tier]++;
    score[tier] += highest;
  }
  for (let tier = 1; tier < tiers; tier++) rows[tier] += rows[tier - 1];
  return Float64Array.from([...(task.seated ? [seated] : []), ...rows, ...(task.favoured ? [favoured] : []), ...score]);
}

export function aimsOf(task: AssignmentTask, columnOf: Int32Array): Aims {
  const used = edgesUsed(task, columnOf);
  const after = used.map((edge) => edge + 1);
  return totals(task, used, after);
}

/** What each aim would reach if every row had its best edge. */
export function ceilingsOf(task: AssignmentTask): Aims {
  return totals(task, task.edges.start, task.edges.start.subarray(1));
}

/** Positive when a is better than b. */
export function compareAims(a: Aims, b: Aims): number {
  const first = a.findIndex((amount, at) => amount !== b[at]);
  return first < 0 ? 0 : a[first] - b[first];
}

/** How far an assignment may be from an optimum that is within the bound. Undefined when it is proved to be one. */
export function shortfallOf(task: AssignmentTask, bound: Aims, columnOf: Int32Array): Shortfall | undefined {
  const reached = aimsOf(task, columnOf);
  const shortfall = { rows: 0, favoured: 0, score: 0 };
  for (const [at, aim] of aimsIn(task).entries()) {
    const lacking = Math.max(0, bound[at] - reached[at]);
    if (countsRows(aim)) shortfall.rows = Math.max(shortfall.rows, lacking);
    else shortfall[aim.kind === "score" ? "score" : "favoured"] += lacking;
  }
  return shortfall.rows + shortfall.favoured + shortfall.score > 0 ? shortfall : undefined;
}

export function outcomeWithin(task: AssignmentTask, bound: Aims, columnOf: Int32Array): AssignmentOutcome {
  const shortfall = shortfallOf(task, bound, columnOf);
  return shortfall ? { status: "feasible", columnOf, bound, shortfall } : { status: "optimal", columnOf };
}

export function columnCounts(columnOf: Int32Array, columns: number): Int32Array {
  const counts = new Int32Array(columns);
  for (let row = 0; row < columnOf.length; row++) if (columnOf[row] !== UNASSIGNED) counts[columnOf[row]]++;
  return counts;
}
