import { groupBy } from "../../base/collections.ts";
import { range, sum } from "../../base/integers.ts";
import { type Aim, aimsIn, ceilingsOf, concerns, edgesUsed, gainOf } from "../aims.ts";
import type { Constraint, Program, Variable } from "../mip.ts";
import { type Aims, type AssignmentTask, UNASSIGNED } from "../model.ts";
import { CountProgram } from "./count-program.ts";
import type { Candidate } from "./narrowing.ts";

/** For each of a column's seats, this many of its edges are tied to its flag one by one. */
const LINKS_PER_SEAT = 2;
/** The most that scores add to another aim. It steers a search that may leave no effort for the score itself. */
const TIE_BREAK = 0.2;

/** A task as an integer program. Its variables are the edges, then those of its limits. */
export class Formulation {
  readonly counts: CountProgram;
  private readonly task: AssignmentTask;
  private readonly aims: readonly Aim[];
  private readonly rowsOfTier: ReadonlyMap<number, number[]>;
  private readonly perScore: number;
  private readonly variables: readonly Variable[];
  private readonly constraints: readonly Constraint[];

  constructor(task: AssignmentTask, relaxed: Candidate) {
    this.task = task;
    this.aims = aimsIn(task);
    this.rowsOfTier = groupBy(relaxed.columnOf.keys(), (row) => task.tier?.[row] ?? 0);
    this.perScore = TIE_BREAK / Math.max(1, sum(ceilingsOf(task).filter((_, at) => this.aims[at].kind === "score")));
    this.counts = new CountProgram(task.limits, task.score.length);
    this.variables = [...Array.from(task.score, () => ({ upper: 1 })), ...this.counts.variables];
    this.constraints = [
      ...this.rowConstraints(),
      ...keenestFirst(task, relaxed).flatMap((edges, column) => this.columnConstraints(column, edges)),
      ...this.counts.groupConstraints(),
    ];
  }

  /** Maximises the aim of this turn, while those before it keep what they have `reached`. */
  program(turn: number, reached?: Aims): Program {
    const { task, aims } = this;
    const gains = task.score.map((score) => (aims[turn].kind === "score" ? 0 : this.perScore * score));
    for (const [edge, gain] of this.terms(aims[turn], range(task.edges.start.length - 1))) gains[edge] += gain;
    const floors = reached ? aims.slice(0, turn).map((aim, at) => this.floor(aim, at, reached)) : [];
    return {
      variables: this.variables.map((variable, at) => ({ ...variable, gain: gains[at] })),
      constraints: [...this.constraints, ...floors],
    };
  }

  valuesOf({ columnOf, counts }: Candidate): Float64Array {
    const values = new Float64Array(this.variables.length);
    for (const edge of edgesUsed(this.task, columnOf)) if (edge !== UNASSIGNED) values[edge] = 1;
    this.counts.write(counts, values);
    return values;
  }

  /** A tier's floor names its own rows alone, so that many tiers do not fill the matrix. */
  private floor(aim: Aim, at: number, reached: Aims): Constraint {
    const isOfTier = aim.kind === "rows" || aim.kind === "score";
    const rows = isOfTier ? (this.rowsOfTier.get(aim.tier) ?? []) : range(this.task.edges.start.length - 1);
    const inEarlierTiers = aim.kind === "rows" && aim.tier > 0 ? reached[at - 1] : 0;
    return { terms: this.terms(aim, rows), lower: reached[at] - inEarlierTiers };
  }

  private terms(aim: Aim, rows: readonly number[]): [edge: number, gain: number][] {
    const { task } = this;
    const terms: [number, number][] = [];
    for (const row of rows.filter((row) => concerns(task, aim, row))) {
      for (let edge = task.edges.start[row]; edge < task.edges.start[row + 1]; edge++) {
        const gain = gainOf(task, aim, edge);
        if (gain > 0) terms.push([edge, gain]);
      }
    }
    return terms;
  }

  private rowConstraints(): Constraint[] {
    const { edges, required } = this.task;
    return range(edges.start.length - 1).map((row) => ({
      terms: range(edges.start[row + 1] - edges.start[row]).map((at) => [edges.start[row] + at, 1]),
      lower: required?.[row],
      upper: 1,
    }));
  }

  private columnConstraints(column: number, edges: readonly number[]): Constraint[] {
    const { counts } = this;
    const seats = Math.min(this.task.limits.capacity[column], edges.length);
    // Links are implied, but without them a column that is a fraction open takes its keenest rows whole.
    const linked = counts.canClose(column) ? edges.slice(0, LINKS_PER_SEAT * seats) : [];
    return [
      { terms: [...edges.map((edge) => [edge, 1] as const), [counts.count(column), -1]], lower: 0, upper: 0 },
      ...counts.columnConstraints(column, seats),
      ...linked.map((edge) => ({ terms: [[edge, 1] as const, [counts.flag(column), -1] as const], upper: 0 })),
    ];
  }
}

/** Each column's edges, by how much their rows would gain over what they hold. */
function keenestFirst(task: AssignmentTask, { columnOf, counts }: Candidate): number[][] {
  const { edges, score } = task;
  const edgesInto = Array.from(counts, (): number[] => []);
  const gain = new Float64Array(score.length);
  edgesUsed(task, columnOf).forEach((held, row) => {
    for (let edge = edges.start[row]; edge < edges.start[row + 1]; edge++) {
      gain[edge] = score[edge] - (held === UNASSIGNED ? 0 : score[held]);
      edgesInto[edges.column[edge]].push(edge);
    }
  });
  return edgesInto.map((list) => list.sort((a, b) => gain[b] - gain[a]));
}
