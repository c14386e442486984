import { type Aims, type AssignmentOutcome, type AssignmentTask, type Shortfall, UNASSIGNED } from "./model.ts";

/** An aim of kind "rows" counts its tier and all before it. One of kind "score" counts its tier alone. */
export interface Aim {
  readonly kind: "seated" | "rows" | "favoured" | "score";
  readonly tier: number;
}

/** Where a task has no scores yet, they count as 0. */
type Task = Omit<AssignmentTask, "score"> & Partial<AssignmentTask>;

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
export function edgesUsed({ edges }: Task, columnOf: Int32Array): Int32Array {
  return columnOf.map((column, row) =>
    column === UNASSIGNED ? column : edges.column.indexOf(column, edges.start[row]),
  );
}

/** Where each kind of aim starts among a task's `Aims`. One that the task lacks has no place. */
function placesOfAims(task: Task) {
  const tiers = tierCount(task);
  const rows = task.seated ? 1 : 0;
  const score = rows + tiers + (task.favoured ? 1 : 0);
  return { rows, favoured: rows + tiers, score, end: score + tiers };
}

function highestIn(values: Float64Array | Uint8Array, from: number, to: number): number {
  let highest = 0;
  for (let at = from; at < to; at++) highest = Math.max(highest, values[at]);
  return highest;
}

/** The aims reached if each row gets the best of its edges from `first` up to `end`, or nothing where that is none. */
function totals(task: Task, first: Int32Array, end: Int32Array): Aims {
  const { seated, favoured, score } = task;
  const place = placesOfAims(task);
  const aims = new Float64Array(place.end);
  for (let row = 0; row < end.length; row++) {
    if (first[row] === UNASSIGNED || first[row] === end[row]) continue;
    const tier = task.tier?.[row] ?? 0;
    if (seated) aims[0] += seated[row];
    aims[place.rows + tier]++;
    if (favoured) aims[place.favoured] += highestIn(favoured, first[row], end[row]);
    if (score) aims[place.score + tier] += highestIn(score, first[row], end[row]);
  }
  for (let at = place.rows + 1; at < place.favoured; at++) aims[at] += aims[at - 1];
  return aims;
}

export function aimsOf(task: Task, columnOf: Int32Array): Aims {
  const used = edgesUsed(task, columnOf);
  const after = used.map((edge) => edge + 1);
  return totals(task, used, after);
}

/** What each aim would reach if every row had its best edge. */
export function ceilingsOf(task: Task): Aims {
  return totals(task, task.edges.start, task.edges.start.subarray(1));
}

/** Positive when a is better than b. */
export function compareAims(a: Aims, b: Aims): number {
  const first = a.findIndex((amount, at) => amount !== b[at]);
  return first < 0 ? 0 : a[first] - b[first];
}

/** How far an assignment may be from an optimum that is within the bound. Undefined when it is proved to be one. */
export function shortfallOf(task: Task, bound: Aims, columnOf: Int32Array): Shortfall | undefined {
  const reached = aimsOf(task, columnOf);
  const shortfall = { rows: 0, favoured: 0, score: 0 };
  const place = placesOfAims(task);
  for (let at = 0; at < place.end; at++) {
    const lacking = Math.max(0, bound[at] - reached[at]);
    if (at < place.favoured) shortfall.rows = Math.max(shortfall.rows, lacking);
    else if (at < place.score) shortfall.favoured += lacking;
    else shortfall.score += lacking;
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
