import type { ErrorBody, ErrorCode } from "../../api/http.ts";
import { type Issue, KeenerError } from "../../base/errors.ts";

/** A request that is turned down on purpose. Thrown inside a transaction, it undoes it. */
export class Refusal extends Error {
  readonly code: ErrorCode;
  readonly issues: readonly Issue[];

  constructor(code: ErrorCode, message: string, issues: readonly Issue[] = []) {
    super(message);
    this.code = code;
    this.issues = issues;
  }

  get body(): ErrorBody {
    return { error: { code: this.code, message: this.message, issues: this.issues } };
  }
}

export function invalid(issues: readonly Issue[]): Refusal {
  const message = issues.length === 1 ? issues[0].message : `There are ${issues.length} things to put right.`;
  return new Refusal("invalid", message, issues);
}

export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof KeenerError) return invalid(error.issues);
  return error instanceof Refusal ? error : undefined;
}

/** What is somebody else's is refused in the same words as what does not exist. */
export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Refusal("not-found", `There is no such ${what}.`);
  return value;
}

export function requireConfirmation(consequences: readonly string[], confirm?: boolean): void {
  if (consequences.length === 0 || confirm) return;
  const issues = consequences.map((message) => ({ message }));
  throw new Refusal("needs-confirmation", "Please confirm that you want this.", issues);
}
