import { InputError, type Issue } from "../../base/errors.ts";
import { nearest } from "../../base/nearest.ts";
import { labIssue, type NamedSetting, type StudySetting } from "../../messages/issues/lab.ts";
import { optionIssue } from "../../messages/issues/options.ts";

const plain = (value: unknown) => (typeof value === "number" || value === null ? value : String(value));

/** Gathers everything that is wrong with a caller's options, so that one error can name it all. */
export class OptionChecks {
  private readonly issues: Issue[] = [];

  require(holds: boolean, issue: Issue): void {
    if (!holds) this.issues.push(issue);
  }

  whole(setting: StudySetting, value: number, least: number, most: number): number {
    this.require(
      Number.isInteger(value) && value >= least && value <= most,
      labIssue("study-count-out-of-range", { setting, found: plain(value), least, most }),
    );
    return value;
  }

  share(setting: StudySetting, value: number): number {
    this.require(
      typeof value === "number" && value >= 0 && value <= 1,
      labIssue("study-share-out-of-range", { setting, found: plain(value) }),
    );
    return value;
  }

  oneOf<Name extends string>(setting: NamedSetting, value: Name, names: readonly Name[]): Name {
    if (names.includes(value)) return value;
    const suggestion = nearest(String(value), names);
    this.issues.push(labIssue("study-name-unknown", { setting, found: plain(value), known: [...names], suggestion }));
    return value;
  }

  /** The distinct entries of a list that may not be empty. */
  list<Entry>(setting: StudySetting, value: readonly Entry[], checkEntry: (entry: Entry) => Entry): Entry[] {
    const isList = Array.isArray(value) && value.length > 0;
    this.require(isList, labIssue("study-list-empty", { setting }));
    return isList ? [...new Set(value)].map(checkEntry) : [];
  }

  seed(value = "1"): string {
    this.require(typeof value === "string", labIssue("study-seed-not-text", { found: plain(value) }));
    return value;
  }

  effort(value = 1): number {
    this.require(Number.isFinite(value) && value >= 0, optionIssue("bad-effort", { found: String(value) }));
    return value;
  }

  throwIfAny(): void {
    if (this.issues.length > 0) throw new InputError(this.issues);
  }
}
