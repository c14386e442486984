import { inversionsPerPerson } from "../../audit/inversions.ts";
import { type Known, paretoOptimum, paretoRepair, type Repaired } from "../../audit/pareto.ts";
import { type Rival, Wants } from "../../audit/wants.ts";
import type { Budget } from "../../base/budget.ts";
import { sum } from "../../base/integers.ts";
import { createRandom, type Random } from "../../base/random.ts";
import type { Allocation, Problem } from "../../problem/problem.ts";

interface Counted extends Repaired {
  readonly inversions: number;
}

const PEOPLE_TRIED = 3;
const PARTNERS_TRIED = 4;
/** Swapping two who are nearly an inversion makes them one, but is the way out of a dead end. */
const NEARLY = 0.15;
const SHORTEST_TABU = 4;
const TABU_SPREAD = 10;
/** Swaps without a new low after which a round ends. */
const PATIENCE = 100;
const PATIENCE_PER_PERSON = 2;
const ROUNDS_WITHOUT_PROGRESS = 6;

const widestFirst = (a: Rival, b: Rival) => b.margin - a.margin;

/** Tabu search (Glover, 1986) over swaps. Swaps keep every item's count, and so every constraint. */
class SwapWalk {
  inversions: number;
  private readonly wants: Wants;
  private readonly random: Random;
  private readonly perPerson: Int32Array;
  /** Everybody in an inversion, and some who no longer are. */
  private readonly troubled: number[] = [];
  private readonly isListed: Uint8Array;
  private readonly barredUntil = new Map<number, number>();
  private swaps = 0;

  constructor(problem: Problem, start: Allocation, random: Random) {
    this.wants = new Wants(problem, start);
    this.random = random;
    this.perPerson = inversionsPerPerson(this.wants);
    this.inversions = sum(this.perPerson) / 2;
    this.isListed = new Uint8Array(start.length);
    for (let person = 0; person < start.length; person++) this.tally(person, 0);
  }

  get allocation(): Allocation {
    return this.wants.allocation;
  }

  /** Makes the most promising of a few swaps, even one that adds inversions. Returns the steps it took. */
  step(lowest: number): number {
    const { allocation, wants, perPerson } = this;
    const stepsBefore = wants.steps;
    let best: { i: number; j: number; change: number } | undefined;
    const drawn = new Set<number>();
    for (let draw = 0; draw < PEOPLE_TRIED; draw++) drawn.add(this.drawTroubled());
    for (const i of drawn) {
      const partners = wants.rivals(i, allocation[i], NEARLY).sort(widestFirst);
      let tried = 0;
      for (const { person: j, margin } of partners) {
        const isBarred = this.isBarred(i, allocation[j]) || this.isBarred(j, allocation[i]);
        const after = wants.countRivals(i, allocation[j]) + wants.countRivals(j, allocation[i]) + Number(margin < 0);
        const change = after - (perPerson[i] + perPerson[j] - Number(margin > 0));
        if ((!isBarred || this.inversions + change < lowest) && (!best || change < best.change))
          best = { i, j, change };
        if (!isBarred && ++tried === PARTNERS_TRIED) break;
      }
    }
    this.swaps++;
    if (best) {
      const [a, b] = [allocation[best.i], allocation[best.j]];
      this.move(best.i, b);
      this.move(best.j, a);
    }
    return wants.steps - stepsBefore;
  }

  private drawTroubled(): number {
    const { troubled } = this;
    for (;;) {
      const place = this.random.below(troubled.length);
      const person = troubled[place];
      if (this.perPerson[person] > 0) return person;
      this.isListed[person] = 0;
      troubled[place] = troubled[troubled.length - 1];
      troubled.pop();
    }
  }

  private isBarred(person: number, item: number): boolean {
    return (this.barredUntil.get(item * this.allocation.length + person) ?? 0) > this.swaps;
  }

  private move(person: number, item: number): void {
    const left = this.allocation[person];
    const until = this.swaps + SHORTEST_TABU + this.random.below(TABU_SPREAD);
    this.barredUntil.set(left * this.allocation.length + person, until);
    this.tallyRivals(person, -1);
    this.wants.give(person, item);
    this.tallyRivals(person, 1);
  }

  private tallyRivals(person: number, sign: 1 | -1): void {
    const rivals = this.wants.rivals(person, this.allocation[person]);
    for (const rival of rivals) this.tally(rival.person, sign);
    this.tally(person, sign * rivals.length);
    this.inversions += sign * rivals.length;
  }

  private tally(person: number, change: number): void {
    this.perPerson[person] += change;
    if (this.perPerson[person] === 0 || this.isListed[person]) return;
    this.isListed[person] = 1;
    this.troubled.push(person);
  }
}

/** The allocation with the fewest inversions that a walk meets after its start. It need not be Pareto-efficient. */
async function descend(walk: SwapWalk, budget: Budget): Promise<Allocation> {
  const patience = PATIENCE + PATIENCE_PER_PERSON * walk.allocation.length;
  let lowest = Infinity;
  let best = walk.allocation;
  for (let idle = 0; walk.inversions > 0 && idle < patience && (await budget.lasts()); idle++) {
    budget.spend(walk.step(Math.min(lowest, walk.inversions)));
    if (walk.inversions < lowest) [lowest, best, idle] = [walk.inversions, walk.allocation.slice(), 0];
  }
  return best;
}

/**
 * The Pareto-efficient allocation with the fewest inversions that swaps lead to. A start that is not known to be
 * Pareto-efficient is repaired after its first swaps, which most often saves a second proof.
 */
export async function removeInversions(
  problem: Problem,
  start: Repaired & Known,
  budget: Budget,
  reserve: Budget,
): Promise<Counted> {
  const random = createRandom(problem.seed, "swaps");
  let walk = new SwapWalk(problem, start.allocation, random);
  let best: Counted = { ...start, inversions: walk.inversions };
  function restartFrom({ allocation, isParetoEfficient }: Repaired): Counted {
    walk = new SwapWalk(problem, allocation, random);
    budget.spend(20 * problem.options.column.length);
    return { allocation, isParetoEfficient, inversions: walk.inversions };
  }
  if (!start.isParetoEfficient)
    best = restartFrom(await paretoRepair(problem, await descend(walk, budget), budget.control, start));
  const rounds = ROUNDS_WITHOUT_PROGRESS * budget.control.effort;
  for (let idle = 0; best.inversions > 0 && idle < rounds && (await budget.lasts()); idle++) {
    const next = restartFrom(await paretoOptimum(problem, await descend(walk, budget), reserve, start));
    const isSurer = Number(next.isParetoEfficient) - Number(best.isParetoEfficient);
    if ((isSurer || best.inversions - next.inversions) > 0) [best, idle] = [next, 0];
    if (!next.isParetoEfficient) break;
  }
  return best;
}
