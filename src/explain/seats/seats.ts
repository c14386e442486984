import { paretoRepair } from "../../audit/pareto.ts";
import { type Control, type ControlOptions, createControl } from "../../base/control.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../../base/known-options.ts";
import { heldLevels, placedCount } from "../../problem/allocation.ts";
import type { Assignment, ProblemDocument } from "../../problem/document.ts";
import { FEATURES_OF_SOLVERS, requireSupported } from "../../problem/features.ts";
import { limitsLeft } from "../../problem/limits.ts";
import type { Problem } from "../../problem/problem.ts";
import { type GroupRoom, type ItemRoom, roomIn } from "../../problem/room.ts";
import type { SavedResult } from "../../rules/types.ts";
import { limitTree } from "../../solvers/limit-tree.ts";
import { type Recalled, recall } from "../recall.ts";
import { leftoverSeats, placesOf } from "../statistics.ts";
import { estimateRaises, WORTH_OF_PLACING } from "./chains.ts";
import { type Extra, type Gain, gainFrom, type Movers, moversIn } from "./gains.ts";

/** What one more seat on an item, or one more of a group's load, would gain with nobody worse off. */
export type Raise = Gain & ({ item: string; group?: undefined } | { group: string; item?: undefined });

export interface Seats {
  items: ItemRoom[];
  groups: GroupRoom[];
  /** The few that gain most, best first. Each was checked by making the change. */
  raises: Raise[];
  /** Present when people could gain with no more seats at all. The raises are then on top of that. */
  withoutRaise?: Gain;
  /** Present when only the likeliest raises were tried, so that another might gain more. */
  isPartial?: true;
}

const MOST_RAISES = 8;
/** In list entries and limits, over all the changes that are tried. */
const CHECKING_STEPS = 4e5;
const STEPS_OF_A_SEARCH = 8000;
const FEWEST_TRIES = 3;
/** A gain that is found is certain, so a search need not go on to prove it the greatest. */
const SHARE_OF_EFFORT = 0.02;

const worthOf = ({ placed, betterOff }: Gain) => placed * WORTH_OF_PLACING + betterOff;

function named({ items, groups }: Problem, extra: Extra) {
  return extra.item === undefined ? { group: groups[extra.group].id } : { item: items[extra.item].id };
}

function lessSeats(problem: Problem, taken: Int32Array): Problem {
  const limits = limitsLeft(problem, taken, problem.people.length);
  return { ...problem, limits, tree: limitTree(limits) };
}

async function bestRaises(problem: Problem, movers: Movers, control: Control, brief: Control) {
  const { estimates, isExact } = estimateRaises(problem, movers);
  const keyOf = (extra: Extra) => JSON.stringify(named(problem, extra));
  const candidates = estimates
    .filter(({ worth }) => worth > 0 || !isExact)
    .map((estimate) => ({ ...estimate, key: keyOf(estimate.extra) }))
    .sort((a, b) => b.worth - a.worth || (a.key < b.key ? -1 : 1));
  const cost = movers.column.length + problem.items.length + (isExact ? 0 : STEPS_OF_A_SEARCH);
  const affordable = Math.max(FEWEST_TRIES, Math.floor((CHECKING_STEPS * control.effort) / cost));
  const tried = candidates.slice(0, isExact ? Math.min(MOST_RAISES, affordable) : affordable);
  const raises: Raise[] = [];
  let done = 0;
  for (const { extra } of tried) {
    if (!(await control.checkpoint({ stage: "Trying one more seat", spent: done / tried.length }))) break;
    const gain = await gainFrom(problem, movers, extra, brief);
    if (gain.betterOff > 0) raises.push({ ...named(problem, extra), ...gain });
    done++;
  }
  return {
    raises: raises.sort((a, b) => worthOf(b) - worthOf(a)).slice(0, MOST_RAISES),
    ...(done < (isExact ? Math.min(1, tried.length) : candidates.length) && { isPartial: true as const }),
  };
}

/** `seats` for a result that is already set beside its problem. */
export async function seatsOf({ problem, allocation, result }: Recalled, options: ControlOptions = {}): Promise<Seats> {
  requireSupported(problem, "seats", FEATURES_OF_SOLVERS);
  const control = createControl(options);
  const leftovers = leftoverSeats(problem, result);
  const room = roomIn(problem, placesOf(problem, allocation, result));
  const taken = new Int32Array(problem.items.length);
  for (const { item } of leftovers) taken[problem.itemIndex.get(item as string) ?? -1]++;

  // What can be had for nothing must not be credited to a seat.
  const isEfficient = result.paretoEfficient === "yes";
  const base = isEfficient
    ? allocation
    : (await paretoRepair(lessSeats(problem, taken), allocation, control)).allocation;
  const [before, after] = [heldLevels(problem, allocation), heldLevels(problem, base)];
  const free = {
    placed: placedCount(base) - placedCount(allocation),
    betterOff: after.reduce((count, level, person) => count + Number(level < before[person]), 0),
  };
  const brief = createControl({ ...options, effort: control.effort * SHARE_OF_EFFORT });
  const raises = await bestRaises(problem, moversIn(problem, base, taken), control, brief);
  return { ...room, ...raises, ...(free.betterOff > 0 && { withoutRaise: free }) };
}

/** What is left after a result, and where one more seat would help most. */
export async function seats(
  document: ProblemDocument,
  result: SavedResult | Assignment,
  options: ControlOptions = {},
): Promise<Seats> {
  requireKnownOptions(options, CONTROL_OPTIONS);
  return seatsOf(recall(document, result), options);
}
