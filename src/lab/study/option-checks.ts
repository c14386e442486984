import { InputError, type Issue } from "../../base/errors.ts";
import { nearest } from "../../base/nearest.ts";
import { didYouMean, listOf, quote } from "../../messages/words.ts";

const show = (value: unknown) => (typeof value === "string" ? quote(value) : String(value));

/** Gathers everything that is wrong with a caller's options, so that one error can name it all. */
export class OptionChecks {
  private readonly issues: Issue[] = [];

  require(holds: boolean, message: string): void {
    if (!holds) this.issues.push({ message });
  }

  whole(what: string, value: number, least: number, most: number): number {
    this.require(
      Number.isInteger(value) && value >= least && value <= most,
      `${what} must be a whole number from ${least} to ${most}, not ${show(value)}.`,
    );
    return value;
  }

  share(what: string, value: number): number {
    this.require(
      typeof value === "number" && value >= 0 && value <= 1,
      `${what} must be a number from 0 to 1, not ${show(value)}.`,
    );
    return value;
  }

  oneOf<Name extends string>(what: string, value: Name, names: readonly Name[]): Name {
    if (names.includes(value)) return value;
    const suggestion = nearest(String(value), names);
    const advice = didYouMean(suggestion) || ` There are ${listOf(names, 10)}.`;
    this.issues.push({ message: `There is no ${what} ${show(value)}.${advice}`, suggestion });
    return value;
  }

  /** The distinct entries of a list that may not be empty. */
  list<Entry>(what: string, value: readonly Entry[], checkEntry: (entry: Entry) => Entry): Entry[] {
    const isList = Array.isArray(value) && value.length > 0;
    this.require(isList, `${what} must be a list of at least one.`);
    return isList ? [...new Set(value)].map(checkEntry) : [];
  }

  seed(value = "1"): string {
    this.require(typeof value === "string", `The seed must be text, not ${show(value)}.`);
    return value;
  }

  effort(value = 1): number {
    this.require(Number.isFinite(value) && value >= 0, `The effort must be a number from 0 up, not ${show(value)}.`);
    return value;
  }

  throwIfAny(): void {
    if (this.issues.length > 0) throw new InputError(this.issues);
  }
}
