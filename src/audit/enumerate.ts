import { createControl } from "../base/control.ts";
import { toAssignment } from "../problem/allocation.ts";
import { compile } from "../problem/compile.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import { FEATURES_OF_SOLVERS, requireSupported } from "../problem/features.ts";
import type { Allocation } from "../problem/problem.ts";
import { clashError, requirePinsFit } from "../problem/search/clash.ts";
import { type AllocationSets, allocationSets, dominanceCycle, dominantUpToEquivalence } from "./enumerate/sets.ts";

/** Each list is sorted by ids, so neither a seed nor the order of rows plays a part. */
export interface Enumeration {
  /** Of any number of people placed, as are the intensity-efficient ones. */
  paretoEfficient: Assignment[];
  intensityEfficient: Assignment[];
  /** Of those that place the most people of each tier in turn, as are the Borda ones. */
  positional: Assignment[];
  borda: Assignment[];
  /** Every two equivalent allocations, as places in `intensityEfficient`, from 0. At most 1,000 pairs. */
  equivalent: [number, number][];
  /** Present when `equivalent` leaves some out. */
  moreEquivalent?: true;
  /**
   * The places in `intensityEfficient`, grouped where a chain of equivalences joins them. Absent only where thousands
   * of allocations tie in many ways.
   */
  equivalenceClasses?: number[][];
  /** The one that dominates every other Pareto-efficient allocation. */
  dominant: Assignment | null;
  /** One that dominates every other Pareto-efficient allocation or is equivalent to it. */
  dominantUpToEquivalence: Assignment | null;
  /** When none is intensity-efficient: Pareto-efficient allocations, each dominating the next and the last the first. */
  cycle?: Assignment[];
  /** For up to 60 Pareto-efficient allocations: every [dominating, dominated], as places in `paretoEfficient`. */
  dominance?: [number, number][];
  /** Every assumption made, in sentences. */
  notes: string[];
}

const MOST_EQUIVALENT_PAIRS = 1000;
export const MOST_GRAPH_NODES = 60;

function equivalences({
  flips,
  intensityEfficient,
}: AllocationSets): Pick<Enumeration, "equivalent" | "moreEquivalent"> {
  const equivalent: [number, number][] = [];
  for (const pair of flips.equivalentPairs(intensityEfficient)) {
    if (equivalent.length === MOST_EQUIVALENT_PAIRS) return { equivalent, moreEquivalent: true };
    equivalent.push(pair);
  }
  return { equivalent };
}

function dominanceEdges({ flips, paretoEfficient }: AllocationSets): [number, number][] {
  return paretoEfficient.flatMap((x, from) =>
    paretoEfficient.flatMap((y, to): [number, number][] => (flips.dominates(x, y) ? [[from, to]] : [])),
  );
}

/** Lists the efficient and the best-scoring allocations of a small problem. A larger one is an InputError. */
export async function enumerate(document: ProblemDocument): Promise<Enumeration> {
  const problem = compile(document);
  requireSupported(problem, "enumerate", FEATURES_OF_SOLVERS);
  const control = createControl();
  await requirePinsFit(problem, control);
  const sets = allocationSets(problem);
  if (sets.paretoEfficient.length === 0) throw await clashError(problem, control);

  const written = new Map(sets.paretoEfficient.map((x) => [x, toAssignment(problem, x)]));
  const write = (x: Allocation): Assignment => written.get(x) ?? [];
  const equivalenceClasses = sets.flips.equivalenceClasses(sets.intensityEfficient);
  const best = dominantUpToEquivalence(sets);
  return {
    paretoEfficient: sets.paretoEfficient.map(write),
    intensityEfficient: sets.intensityEfficient.map(write),
    positional: sets.positional.map(write),
    borda: sets.borda.map(write),
    ...equivalences(sets),
    ...(equivalenceClasses && { equivalenceClasses }),
    dominant: best && sets.intensityEfficient.length === 1 ? write(best) : null,
    dominantUpToEquivalence: best ? write(best) : null,
    ...(sets.intensityEfficient.length === 0 && { cycle: dominanceCycle(sets).map(write) }),
    ...(sets.paretoEfficient.length <= MOST_GRAPH_NODES && { dominance: dominanceEdges(sets) }),
    notes: [...problem.notes],
  };
}
