import { optionIssue } from "../messages/issues/options.ts";
import { InputError, type Issue } from "./errors.ts";
import { nearest } from "./nearest.ts";
import { describeValue, isRecord } from "./untrusted.ts";

export const CONTROL_OPTIONS = ["effort", "signal", "finishEarly", "onProgress"] as const;

const isSignal = (value: unknown) => isRecord(value) && typeof value.throwIfAborted === "function";

/** The options that are not plain data, which nothing else looks at before it calls them. */
const CALLED = new Map<string, { kind: string; fits(value: unknown): boolean }>([
  ["signal", { kind: "an AbortSignal", fits: isSignal }],
  ["finishEarly", { kind: "an AbortSignal", fits: isSignal }],
  ["onProgress", { kind: "a function", fits: (value) => typeof value === "function" }],
  ["runner", { kind: "{ width, run(job) }", fits: (value) => isRecord(value) && typeof value.run === "function" }],
]);

/** Callers in plain JavaScript get no compiler's help, and a misspelt `seed` must not pass for the default. */
export function requireKnownOptions(options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) {
    throw new InputError([optionIssue("options-not-object", { example: known[0], found: describeValue(options) })]);
  }
  const issues: Issue[] = [];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const called = CALLED.get(name);
    if (!known.includes(name)) {
      issues.push(optionIssue("unknown-option", { name, known, suggestion: nearest(name, known) }));
    } else if (called && value !== null && !called.fits(value)) {
      issues.push(optionIssue("option-of-wrong-type", { name, expected: called.kind, found: describeValue(value) }));
    }
  }
  if (issues.length > 0) throw new InputError(issues);
}
