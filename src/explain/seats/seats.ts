import { paretoRepair } from "../../audit/pareto.ts";
import { type Control, type ControlOptions, createControl } from "../../base/control.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../../base/known-options.ts";
import { unlessTimeIsUp } from "../../base/overtime.ts";
import { heldLevels, placedCount } from "../../problem/allocation.ts";
import type { Assignment, ProblemDocument } from "../../problem/document.ts";
import { limitsLeft } from "../../problem/feasibility/limits.ts";
import { type GroupRoom, type ItemRoom, roomIn } from "../../problem/feasibility/room.ts";
import { FEATURES_OF_SOLVERS, requireSupported } from "../../problem/features.ts";
import type { Problem } from "../../problem/problem.ts";
import type { SavedResult } from "../../rules/types.ts";
import { limitTree } from "../../solvers/limit-tree.ts";
import { type Recalled, recall } from "../recall.ts";
import { leftoverSeats, placesOf } from "../statistics.ts";
import { estimateRaises, WORTH_OF_PLACING } from "./chains.ts";
import { type Extra, type Gain, gainByMoves, gainFrom, type Movers, moversIn } from "./gains.ts";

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
  /** Present when `finishEarly` ended the search, perhaps before any raise was tried. */
  cutShort?: true;
}

const MOST_RAISES = 8;
/** In list entries and limits, over all the changes that are tried. */
const CHECKING_STEPS = 4e5;
const QUICK_STEPS = 2e6;
/** Limits that are no flow take a search, which costs this many times as much, and this much to start. */
const SEARCH_COST = 20;
const STEPS_OF_A_SEARCH = 8000;
const FEWEST_TRIES = 3;
/** A gain that is found is certain, so a search need not go on to prove it the greatest. */
const SHARE_OF_EFFORT = 0.02;

const NO_GAIN: Gain = { placed: 0, betterOff: 0 };

const worthOf = ({ placed, betterOff }: Gain) => placed * WORTH_OF_PLACING + betterOff;

function named({ items, groups }: Problem, extra: Extra) {
  return extra.item === undefined ? { group: groups[extra.group].id } : { item: items[extra.item].id };
}

function lessSeats(problem: Problem, taken: Int32Array): Problem {
  const limits = limitsLeft(problem, taken, problem.people.length);
  return { ...problem, limits, tree: limitTree(limits) };
}

/** The most promising first. Where the estimates are rough, what single moves really gain counts ahead of them. */
function candidatesFor(problem: Problem, movers: Movers, control: Control) {
  const { estimates, isExact } = estimateRaises(problem, movers);
  const quickTries = isExact ? 0 : (QUICK_STEPS * control.effort) / (movers.column.length + problem.items.length);
  const candidates = estimates
    .filter(({ worth }) => worth > 0 || !isExact)
    .map((estimate) => ({ ...estimate, key: JSON.stringify(named(problem, estimate.extra)) }))
    .sort((a, b) => b.worth - a.worth || (a.key < b.key ? -1 : 1))
    .map(({ extra }, place) => ({
      extra,
      gain: place < quickTries && !control.isPast("work") ? gainByMoves(problem, movers, extra) : NO_GAIN,
    }));
  return { candidates: candidates.sort((a, b) => worthOf(b.gain) - worthOf(a.gain)), isExact };
}

async function bestRaises(problem: Problem, movers: Movers, control: Control, brief: Control) {
  const { candidates, isExact } = candidatesFor(problem, movers, control);
  const cost = movers.column.length + problem.items.length;
  const affordable = Math.floor(
    (CHECKING_STEPS * control.effort) / (isExact ? cost : SEARCH_COST * cost + STEPS_OF_A_SEARCH),
  );
  const tries = Math.min(
    candidates.length,
    isExact ? Math.min(MOST_RAISES, Math.max(FEWEST_TRIES, affordable)) : affordable,
  );
  let done = 0;
  for (; done < tries && (await control.checkpoint({ stage: "Trying one more seat", spent: done / tries })); done++) {
    const gain = await unlessTimeIsUp(() => gainFrom(problem, movers, candidates[done].extra, brief));
    if (gain === "unknown") break;
    if (worthOf(gain) > worthOf(candidates[done].gain)) candidates[done].gain = gain;
  }
  const raises = candidates
    .filter(({ gain }) => gain.betterOff > 0)
    .sort((a, b) => worthOf(b.gain) - worthOf(a.gain))
    .slice(0, MOST_RAISES)
    .map(({ extra, gain }): Raise => ({ ...named(problem, extra), ...gain }));
  return { raises, ...(done < (isExact ? Math.min(1, tries) : candidates.length) && { isPartial: true as const }) };
}

/** `seats` for a result that is already set beside its problem. */
export async function seatsOf({ problem, allocation, result }: Recalled, options: ControlOptions = {}): Promise<Seats> {
  requireSupported(problem, "seats", FEATURES_OF_SOLVERS);
  const control = createControl(options, problem.options);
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
  const brief = createControl({ ...options, effort: control.effort * SHARE_OF_EFFORT }, problem.options);
  const raises = control.isPast("work")
    ? { raises: [] }
    : await bestRaises(problem, moversIn(problem, base, taken), control, brief);
  const isCutShort = control.cutShort || brief.cutShort;
  return {
    ...room,
    ...raises,
    ...(isCutShort && { isPartial: true, cutShort: true }),
    ...(free.betterOff > 0 && { withoutRaise: free }),
  };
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
