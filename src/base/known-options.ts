import { InputError, type Issue } from "./errors.ts";
import { describeValue, isRecord } from "./untrusted.ts";
import { didYouMean, listOf, nearest, quote } from "./words.ts";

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
    throw new InputError(`The options must be an object, such as { ${known[0]}: … }, not ${describeValue(options)}.`);
  }
  const issues: Issue[] = [];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const called = CALLED.get(name);
    if (!known.includes(name)) {
      const suggestion = nearest(name, known);
      const advice = didYouMean(suggestion) || ` The options are ${listOf(known)}.`;
      issues.push({ message: `There is no option ${quote(name)}.${advice}`, suggestion });
    } else if (called && value !== null && !called.fits(value)) {
      issues.push({ message: `The option ${name} must be ${called.kind}, not ${describeValue(value)}.` });
    }
  }
  if (issues.length > 0) throw new InputError(issues);
}
