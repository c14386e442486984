import { groupBy } from "../../base/collections.ts";
import { fractionValue } from "../../base/fraction.ts";
import { type NoteFacts, roundChance } from "../../messages/reasons/facts.ts";
import type { Recalled } from "../recall.ts";
import { labelOf } from "./explanation.ts";

function chanceOf(share: string): number {
  const [numerator, denominator = 1n] = share.split("/").map(BigInt);
  return fractionValue(numerator, denominator);
}

/** Each person's chances, under a rule that draws. */
export class Chances {
  private readonly recalled: Recalled;
  private readonly shares: ReadonlyMap<string, { item: string; share: string }[]>;

  constructor(recalled: Recalled) {
    this.recalled = recalled;
    this.shares = groupBy(recalled.result.shares ?? [], ({ person }) => person);
  }

  private sharesOf(person: number) {
    return this.shares.get(this.recalled.problem.people[person].id) ?? [];
  }

  /** A market stops only near its equilibrium, so there a chance that rounds to nothing is taken for none. */
  shareOf(person: number, item: number): string | undefined {
    const { problem, result } = this.recalled;
    const share = this.sharesOf(person).find((each) => each.item === problem.items[item].id)?.share;
    return share && result.prices && roundChance(share) === "tiny" ? undefined : share;
  }

  /** In the order of their list, and last of no seat. */
  all(person: number): NoteFacts["chances"]["chances"] {
    const { problem } = this.recalled;
    const chances = [...problem.people[person].listed].flatMap((item) => {
      const share = this.shareOf(person, item);
      return share ? [{ label: labelOf(problem, item), share }] : [];
    });
    const left = this.sharesOf(person).reduce((rest, { share }) => rest - chanceOf(share), 1);
    const hundredths = Math.round(100 * left);
    if (hundredths <= 0) return chances;
    return [...chances, { label: null, share: left === 1 ? "1" : `${Math.min(hundredths, 99)}/100` }];
  }
}
