import { type Issue, KeenerError } from "../base/errors.ts";

/** The request is well formed, but the round is in no state for it. */
export class RoundConflict extends KeenerError {
  override name = "RoundConflict";

  constructor(issue: Issue) {
    super([issue]);
  }
}
