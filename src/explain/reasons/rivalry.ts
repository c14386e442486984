import { remembered } from "../../base/memo.ts";
import type { LevelScores } from "../../intensity/types.ts";
import { isUniformlyLinear } from "../../problem/features.ts";
import { NONE, type Person, type Problem } from "../../problem/problem.ts";
import { RULES } from "../../rules/table.ts";
import type { SavedResult } from "../../rules/types.ts";
import type { Recalled } from "../recall.ts";
import { Seating } from "../seating.ts";
import type { HolderKind } from "./explanation.ts";
import { LateChange } from "./late-change.ts";

/** Whether two people's gaps are alike, level by level, whatever items stand on those levels. */
function haveSameGaps(one: Person, other: Person): boolean {
  const { levels } = one.positions;
  if (levels !== other.positions.levels) return false;
  for (let q = 1; one.positions !== other.positions && q < levels; q++) {
    for (let p = 0; p < q; p++) if (one.positions.position(p, q) !== other.positions.position(p, q)) return false;
  }
  return true;
}

/** Sets a person against one holder of an item that they would rather have. */
export class Rivalry {
  readonly seating: Seating;
  private readonly problem: Problem;
  private readonly allocation: Int32Array;
  private readonly result: SavedResult;
  readonly before: LateChange;
  private readonly placeInOrder: ReadonlyMap<string, number>;
  private readonly scores?: (person: Person) => LevelScores;
  /** Whether the rule went on from its best scores to remove inversions, which can also settle a tie. */
  private readonly hasSearched: boolean;
  /** The best scores then leave no inversion to remove. */
  private readonly isUniformlyLinear: boolean;
  private readonly room = remembered((vacated: number) => this.seating.room(vacated));
  /** The level of each item that a person may be given. */
  private readonly levels = remembered((person: number) => {
    const { start, column, level } = this.problem.options;
    const levels = new Map<number, number>();
    for (let at = start[person]; at < start[person + 1]; at++) levels.set(column[at], level[at]);
    return levels;
  });

  constructor(recalled: Recalled) {
    const { problem, allocation, result } = recalled;
    const scores = result.rule && RULES[result.rule].scores?.(problem);
    this.seating = new Seating(problem, allocation);
    this.problem = problem;
    this.allocation = allocation;
    this.result = result;
    this.before = new LateChange(recalled);
    this.placeInOrder = new Map(result.order?.map((person, place) => [person, place]));
    this.scores = scores && remembered(scores);
    this.hasSearched = result.rule === "efficient" && !result.changes;
    this.isUniformlyLinear = isUniformlyLinear(problem);
  }

  /** Whether keeping people seated can have been a motive. It is none to a rule that only goes down lists. */
  get placesMost(): boolean {
    return this.result.rule === undefined || this.scores !== undefined;
  }

  /** Whether a person is where they were before a late change. */
  stayed(person: number): boolean {
    return this.before.stays(person, this.allocation[person]) === 1;
  }

  /** Whether no rearrangement finds a person room on an item and keeps everybody else seated. */
  wouldUnseat(person: number, item: number): boolean {
    return !this.room(this.allocation[person])[item];
  }

  /** Positive when the holder wants their item, over the person's, the more. Undefined when they cannot swap. */
  holderWantsMore(person: number, holder: number): number | undefined {
    const [item, own] = [this.allocation[holder], this.allocation[person]];
    if (!this.levels(holder).has(own)) return undefined;
    const want = (who: number) =>
      this.problem.people[who].positions.position(this.level(who, item), this.level(who, own));
    return want(holder) - want(person);
  }

  /** Whether the person wants the holder's item, over their own, the more, and priority does not outweigh that. */
  isKeener(person: number, holder: number): boolean {
    return (this.holderWantsMore(person, holder) ?? 0) < 0 && !this.isAhead(holder, person, this.allocation[person]);
  }

  /** Why the holder has the item and the person does not. Undefined when there is only an admission to make. */
  cause(person: number, holder: number): HolderKind | undefined {
    const { pin, isKept, holds, tier } = this.problem.people[holder];
    if (pin !== NONE) return isKept ? "kept-seat" : "pinned";
    if (this.result.shares) return "draw";
    const lead = this.holderWantsMore(person, holder);
    const byTurn = tier < this.problem.people[person].tier ? "earlier-tier" : "priority";
    const choseFirst = this.turn(holder) < this.turn(person);
    switch (this.result.rule) {
      case "random-priority":
        return choseFirst ? byTurn : "taken";
      case "top-trading-cycles":
        return holds === this.allocation[holder] ? "endowment" : holds === NONE && choseFirst ? byTurn : "traded";
      case "priority-swap":
        if (this.isAhead(holder, person, this.allocation[person])) return "earlier-tier";
        return lead !== undefined && lead > 0 ? "wanted-more" : "not-paired";
    }
    if (lead !== undefined) return this.againstSwap(person, holder, lead);
    return this.allocation[person] === NONE ? this.againstUnseating(person, holder) : this.withoutSwap(person, holder);
  }

  /** Whether the holder is in an earlier tier, and would lose by getting `instead`. */
  private isAhead(holder: number, person: number, instead: number): boolean {
    const { people } = this.problem;
    return people[holder].tier < people[person].tier && this.isWorse(holder, instead, this.allocation[holder]);
  }

  private isWorse(person: number, item: number, than: number): boolean {
    const [level, other] = [this.level(person, item), this.level(person, than)];
    return other !== NONE && (level === NONE || level > other);
  }

  private level(person: number, item: number): number {
    return this.levels(person).get(item) ?? NONE;
  }

  private turn(person: number): number {
    return this.placeInOrder.get(this.problem.people[person].id) ?? Number.NaN;
  }

  private againstSwap(person: number, holder: number, lead: number): HolderKind | undefined {
    const { people } = this.problem;
    const byRule = this.byRule(person, holder, this.allocation[person]);
    if (this.scores && !this.hasSearched) {
      const followsIntensity = byRule === "points" && lead > 0 && this.result.rule !== "borda";
      return followsIntensity ? "wanted-more" : (byRule ?? "taken");
    }
    if (this.isAhead(holder, person, this.allocation[person])) return "earlier-tier";
    if (lead < 0) return undefined;
    if (people[holder].tier !== people[person].tier && lead === 0) return "taken";
    return lead > 0 ? "wanted-more" : byRule === "lottery" ? "lottery" : "tie";
  }

  /** Who is seated at all is settled first by who had a seat, and then by tier. */
  private againstUnseating(person: number, holder: number): HolderKind {
    const { hadSeat } = this.before;
    const tiersAhead = this.problem.people[person].tier - this.problem.people[holder].tier;
    if (hadSeat[holder] > hadSeat[person] && (tiersAhead !== 0 || !this.stayed(holder))) return "had-seat";
    if (tiersAhead !== 0) return tiersAhead > 0 ? "earlier-tier" : "taken";
    return this.byRule(person, holder, NONE) ?? "taken";
  }

  /** The holder cannot take the person's item, but might have gone to an empty seat elsewhere. */
  private withoutSwap(person: number, holder: number): HolderKind {
    const [item, own] = [this.allocation[holder], this.allocation[person]];
    if (this.wouldUnseat(person, item)) return "no-seat-for-holder";
    const fallback = [...this.levels(holder).keys()].find((to) => to !== item && this.seating.allowsMove(own, to));
    const byRule = fallback === undefined ? undefined : this.byRule(person, holder, fallback);
    return byRule === undefined || byRule === "points" || byRule === "earlier-tier" ? "no-exchange" : byRule;
  }

  /** What a scoring rule has against giving the person the holder's item, and the holder `instead`. */
  private byRule(person: number, holder: number, instead: number): HolderKind | undefined {
    const scores = this.scores;
    if (!scores) return undefined;
    const [item, own] = [this.allocation[holder], this.allocation[person]];
    const { before, problem } = this;
    if (before.movedUp) {
      const floor = before.movedUp.has(holder) ? before.items[holder] : item;
      if (this.isWorse(holder, instead, floor)) return "moved-up";
    } else {
      const [now, then] = [
        before.stays(person, own) + before.stays(holder, item),
        before.stays(person, item) + before.stays(holder, instead),
      ];
      if (now !== then) return now > then ? "fewest-moves" : undefined;
    }
    if (problem.people[holder].tier !== problem.people[person].tier) {
      return this.isAhead(holder, person, instead) ? "earlier-tier" : undefined;
    }

    // One division of whole numbers, so that equal fractions compare equal.
    const worth = (who: number, over: number) => {
      const { numerators, denominator } = scores(this.problem.people[who]);
      return (numerators[this.level(who, item)] - (numerators[this.level(who, over)] ?? 0)) / denominator;
    };
    const lead = worth(holder, instead) - worth(person, own);
    if (lead !== 0) return lead > 0 ? "points" : undefined;
    return !this.hasSearched || this.areEquals(person, holder) ? "lottery" : "tie";
  }

  /** Whether the search for inversions can have seen nothing to choose between two people with equal scores. */
  private areEquals(person: number, holder: number): boolean {
    const { people } = this.problem;
    if (!haveSameGaps(people[person], people[holder])) return false;
    const [mine, theirs] = [this.levels(person), this.levels(holder)];
    return (
      this.isUniformlyLinear ||
      (mine.size === theirs.size && [...mine].every(([item, level]) => theirs.get(item) === level))
    );
  }
}
