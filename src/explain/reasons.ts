import { oneLine } from "../messages/text.ts";
import { NONE, type Person } from "../problem/problem.ts";
import type { Basis, HolderKind, Reason } from "./explanation.ts";
import { isOrderDrawn, type Recalled } from "./recall.ts";
import { Rivalry } from "./rivalry.ts";
import { leftoverSeats } from "./statistics.ts";
import { HOLDER_SENTENCES } from "./wording.ts";

/** In the order in which they are told. */
const HOLDER_KINDS = Object.keys(HOLDER_SENTENCES) as HolderKind[];

function basisOf({ preference: { source } }: Person): Basis {
  return source === "ratings" || source === "gaps" ? "stated" : "inferred";
}

/** Finds why a person did not get an item that they prefer to what they have. */
export class Reasons {
  private readonly recalled: Recalled;
  private readonly rivalry: Rivalry;
  private readonly isOrderDrawn: boolean;
  private readonly shares: ReadonlyMap<string, string>;
  private readonly leftovers: ReadonlySet<string | null>;

  constructor(recalled: Recalled) {
    const { problem, result } = recalled;
    this.recalled = recalled;
    this.rivalry = new Rivalry(recalled);
    this.isOrderDrawn = isOrderDrawn(recalled);
    this.shares = new Map(result.shares?.map(({ person, item, share }) => [JSON.stringify([person, item]), share]));
    this.leftovers = new Set(leftoverSeats(problem, result).map(({ item }) => item));
  }

  against(person: number, item: number): Reason[] {
    const { problem, allocation } = this.recalled;
    const { pin, bans } = problem.people[person];
    if (pin !== NONE) {
      const text = `The coordinator placed you on ${this.ownLabel(person)}, so your list was not used.`;
      return [{ kind: "you-are-pinned", text }];
    }
    if (bans.has(item)) return [{ kind: "barred", text: "The coordinator barred you from it." }];
    if (problem.items[item].capacity === 0) return [{ kind: "no-seats", text: "It had no seats for anybody." }];
    if (this.rivalry.seating.allowsMove(allocation[person], item)) return [this.freeSeat(person, item)];
    return [...this.againstEmptySeat(person, item), ...this.againstHolders(person, item)];
  }

  private ownLabel(person: number): string | undefined {
    const own = this.recalled.problem.items[this.recalled.allocation[person]];
    return own && oneLine(own.label || own.id);
  }

  private freeSeat(person: number, item: number): Reason {
    const sentences = [
      "It had a free seat that you could have taken.",
      this.rivalry.stayed(person) &&
        "You were left where you were because, after a late change, as few people as possible were moved.",
      this.leftovers.has(this.recalled.problem.items[item].id) &&
        "What was left of it then went to those who did not answer.",
      "You can ask the coordinator for it.",
    ];
    return { kind: "free-seat", text: sentences.filter(Boolean).join(" ") };
  }

  private againstEmptySeat(person: number, item: number): Reason[] {
    const { problem, allocation } = this.recalled;
    const { seating } = this.rivalry;
    const own = allocation[person];
    if (seating.isFull(item)) return [];
    const reasons: Reason[] = [];
    if (seating.isClosed(item)) {
      const text = `It was closed: it can run only with at least ${problem.items[item].min} people, and was given none.`;
      reasons.push({ kind: "closed", text });
    }
    if (seating.blockingGroups(item, own).length > 0) {
      const text = "Its supervisor or group was at their limit, and could not take one more person on it.";
      reasons.push({ kind: "group-limit", text });
    }
    if (seating.needsEverybody(own) && !seating.isClosed(item)) {
      const text = `Without you, ${this.ownLabel(person)} would have fallen below its minimum of ${problem.items[own].min}.`;
      reasons.push({ kind: "own-minimum", text });
    }
    return reasons;
  }

  private againstHolders(person: number, item: number): Reason[] {
    const rivalry = this.rivalry;
    const byKind = new Map<HolderKind | undefined, number[]>();
    const add = (kind: HolderKind | undefined, holder: number) =>
      byKind.get(kind)?.push(holder) ?? byKind.set(kind, [holder]);
    const isCrowdedOut =
      this.recalled.allocation[person] === NONE && rivalry.placesMost && rivalry.wouldUnseat(person, item);
    for (const holder of rivalry.seating.holders[item]) {
      const cause = rivalry.cause(person, holder);
      // Without a seat there are two questions: why there is no room, and why they have it rather than you.
      if (isCrowdedOut && cause !== "pinned") add("no-seat-for-holder", holder);
      if (!isCrowdedOut || cause !== "taken") add(cause, holder);
      if ((rivalry.holderWantsMore(person, holder) ?? 0) < 0) add("you-wanted-more", holder);
    }
    return HOLDER_KINDS.flatMap((kind) => {
      const holders = byKind.get(kind);
      return holders ? [this.worded(kind, person, item, holders)] : [];
    });
  }

  private worded(kind: HolderKind, person: number, item: number, holders: readonly number[]): Reason {
    const { problem, result } = this.recalled;
    const { people, items } = problem;
    const text = HOLDER_SENTENCES[kind]({
      count: holders.length,
      total: this.rivalry.seating.holders[item].length,
      own: this.ownLabel(person),
      result,
      isOrderDrawn: this.isOrderDrawn,
      share: this.shares.get(JSON.stringify([people[person].id, items[item].id])),
    });
    const isScored = ["points", "lottery"].includes(kind) && result.rule !== "borda";
    if (!isScored && !["wanted-more", "tie", "you-wanted-more"].includes(kind)) {
      return { kind, text, holders: holders.length };
    }
    const [theirs, other] = new Set(holders.map((holder) => basisOf(people[holder])));
    const basis = { yours: basisOf(people[person]), theirs: other ? ("mixed" as const) : theirs };
    return { kind, text, holders: holders.length, basis };
  }
}
