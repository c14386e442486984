import type { Basis, Holders, Own } from "../../messages/reasons/facts.ts";
import { NONE, type Person } from "../../problem/problem.ts";
import { isOpenTo } from "../../problem/tags.ts";
import { isOrderDrawn, type Recalled } from "../recall.ts";
import { choiceOf, leftoverSeats } from "../statistics.ts";
import { Chances } from "./chances.ts";
import { type CodedReason, type HolderKind, labelOf } from "./explanation.ts";
import { Rivalry } from "./rivalry.ts";

/** In the order in which they are told. */
const HOLDER_KINDS: readonly HolderKind[] = [
  "pinned",
  "kept-seat",
  "no-seat-for-holder",
  "no-exchange",
  "earlier-tier",
  "wanted-more",
  "points",
  "lottery",
  "tie",
  "had-seat",
  "fewest-moves",
  "moved-up",
  "priority",
  "draw",
  "not-paired",
  "endowment",
  "traded",
  "taken",
  "you-wanted-more",
];

function basisOf({ preference: { source } }: Person): Basis {
  return source === "ratings" || source === "gaps" ? "stated" : "inferred";
}

/** Finds why a person did not get an item that they prefer to what they have. */
export class Reasons {
  private readonly recalled: Recalled;
  readonly rivalry: Rivalry;
  private readonly isOrderDrawn: boolean;
  readonly chances: Chances;
  private readonly leftovers: ReadonlySet<string | null>;

  constructor(recalled: Recalled) {
    const { problem, result } = recalled;
    this.recalled = recalled;
    this.rivalry = new Rivalry(recalled);
    this.isOrderDrawn = isOrderDrawn(recalled);
    this.chances = new Chances(recalled);
    this.leftovers = new Set(leftoverSeats(problem, result).map(({ item }) => item));
  }

  against(person: number, item: number): CodedReason[] {
    const { problem, allocation } = this.recalled;
    const { pin, bans, isKept } = problem.people[person];
    if (isKept) return [{ code: "you-kept-seat" }];
    if (pin !== NONE) return [{ code: "you-are-pinned", own: this.own(person) }];
    if (!isOpenTo(problem.items[item], problem.people[person])) return [{ code: "not-eligible" }];
    if (bans.has(item)) return [{ code: "barred" }];
    if (problem.items[item].capacity === 0) return [{ code: "no-seats" }];
    if (!this.rivalry.seating.allowsMove(allocation[person], item)) {
      return [...this.againstEmptySeat(person, item), ...this.againstHolders(person, item)];
    }
    const wentToUnanswered = this.leftovers.has(problem.items[item].id);
    return [{ code: "free-seat", stayed: this.rivalry.stayed(person), wentToUnanswered }];
  }

  /** For somebody who has a seat. */
  private own(person: number): Own {
    const { problem, allocation } = this.recalled;
    return {
      label: labelOf(problem, allocation[person]),
      choice: choiceOf(problem.people[person], allocation[person]),
    };
  }

  private againstEmptySeat(person: number, item: number): CodedReason[] {
    const { problem, allocation } = this.recalled;
    const { seating } = this.rivalry;
    const own = allocation[person];
    if (seating.isFull(item)) return [];
    const reasons: CodedReason[] = [];
    if (seating.isClosed(item)) reasons.push({ code: "closed", min: problem.items[item].min });
    if (seating.blockingGroups(item, own).length > 0) reasons.push({ code: "group-limit" });
    if (seating.needsEverybody(own) && !seating.isClosed(item)) {
      reasons.push({ code: "own-minimum", own: this.own(person), min: problem.items[own].min });
    }
    if (seating.starvesGroup(own, item)) reasons.push({ code: "group-minimum", own: this.own(person) });
    return reasons;
  }

  private againstHolders(person: number, item: number): CodedReason[] {
    const rivalry = this.rivalry;
    const byKind = new Map<HolderKind | undefined, number[]>();
    const add = (kind: HolderKind | undefined, holder: number) =>
      byKind.get(kind)?.push(holder) ?? byKind.set(kind, [holder]);
    const isCrowdedOut =
      this.recalled.allocation[person] === NONE && rivalry.placesMost && rivalry.wouldUnseat(person, item);
    for (const holder of rivalry.seating.holders[item]) {
      const cause = rivalry.cause(person, holder);
      // Without a seat there are two questions: why there is no room, and why they have it rather than you.
      if (isCrowdedOut && cause !== "pinned" && cause !== "kept-seat") add("no-seat-for-holder", holder);
      if (!isCrowdedOut || cause !== "taken") add(cause, holder);
      if (rivalry.isKeener(person, holder)) add("you-wanted-more", holder);
    }
    return HOLDER_KINDS.flatMap((kind) => {
      const holders = byKind.get(kind);
      return holders ? [this.coded(kind, person, item, this.holderFacts(kind, person, item, holders))] : [];
    });
  }

  private holderFacts(kind: HolderKind, person: number, item: number, holders: readonly number[]): Holders {
    const { problem, allocation, result } = this.recalled;
    const facts: Holders = { holders: holders.length, total: this.rivalry.seating.holders[item].length };
    if (allocation[person] !== NONE) facts.own = this.own(person);
    const isScored = ["points", "lottery"].includes(kind) && result.rule !== "borda";
    if (!isScored && !["wanted-more", "tie", "you-wanted-more"].includes(kind)) return facts;
    const [theirs, other] = new Set(holders.map((holder) => basisOf(problem.people[holder])));
    return { ...facts, basis: { yours: basisOf(problem.people[person]), theirs: other ? "mixed" : theirs } };
  }

  private coded(code: HolderKind, person: number, item: number, facts: Holders): CodedReason {
    const { result } = this.recalled;
    const { rule } = result;
    const swappable = facts as Required<Holders>;
    switch (code) {
      case "no-exchange":
        return { code, ...swappable, isEfficient: result.paretoEfficient === "yes" };
      case "wanted-more":
        return { code, ...swappable };
      case "you-wanted-more":
        return { code, ...swappable, excuse: this.excuse() };
      case "points":
        return { code, ...facts, measure: rule === "utilitarian" ? "ratings" : rule === "borda" ? "places" : "steps" };
      case "tie":
        return { code, ...facts, isByRule: rule !== undefined };
      case "priority":
      case "not-paired":
        return { code, ...facts, isDrawn: this.isOrderDrawn };
      case "draw": {
        const share = this.chances.shareOf(person, item);
        return { code, ...facts, share, isPriced: result.prices !== undefined };
      }
      default:
        return { code, ...facts };
    }
  }

  /** Why the rule left an item with somebody who wants it less. */
  private excuse() {
    const { rule, intensityEfficient, changes } = this.recalled.result;
    if (rule === undefined || rule === "priority-swap" || changes) return undefined;
    if (rule !== "efficient") return "other-aim";
    return intensityEfficient === "yes" ? "wasteful" : "unavoided";
  }
}
