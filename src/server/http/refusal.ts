import type { ErrorBody, ErrorCode } from "../../api/http.ts";
import { type Issue, KeenerError } from "../../base/errors.ts";
import { requestIssue } from "../../messages/issues/requests.ts";
import { storageIssue } from "../../messages/issues/storage.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { Outage } from "../db/outage.ts";

/** A request that is turned down on purpose. Thrown inside a transaction, it undoes it. */
export class Refusal extends Error {
  readonly code: ErrorCode;
  readonly reason: Issue;
  readonly issues: readonly Issue[];

  constructor(code: ErrorCode, reason: Issue, issues: readonly Issue[] = []) {
    super(reason.message);
    this.reason = reason;
    this.code = code;
    this.issues = issues;
  }

  get body(): ErrorBody {
    return { error: { code: this.code, message: this.message, reason: this.reason, issues: this.issues } };
  }
}

export function invalid(issues: readonly Issue[]): Refusal {
  const reason = issues.length === 1 ? issues[0] : requestIssue("several-issues", { count: issues.length });
  return new Refusal("invalid", reason, issues);
}

export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof RoundConflict) return new Refusal("conflict", error.issues[0]);
  if (error instanceof KeenerError) return invalid(error.issues);
  if (error instanceof Outage)
    return new Refusal("unavailable", storageIssue("database-unavailable", { kind: error.kind }));
  return error instanceof Refusal ? error : undefined;
}

/** What is somebody else's is refused in the same words as what does not exist. */
export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Refusal("not-found", requestIssue("no-such-thing", { what }));
  return value;
}

export function requireConfirmation(consequences: readonly Issue[], confirm?: boolean): void {
  if (consequences.length === 0 || confirm) return;
  throw new Refusal("needs-confirmation", requestIssue("confirmation-needed", {}), consequences);
}
