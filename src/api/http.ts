import type { Issue } from "../base/errors.ts";

/** Relative, so that the pages also work under a proxy's path. */
export const API = "api/v1";

/** Every request but GET carries it, unless it carries a bearer token. */
export const CSRF_HEADER = "X-Keener-CSRF";

export const STATUS_OF = {
  /** The body is not what the route takes. */
  invalid: 400,
  "signed-out": 401,
  "wrong-password": 401,
  /** The bearer token is unknown, replaced, used or expired. */
  "bad-link": 401,
  csrf: 403,
  /** Also for what belongs to somebody else. */
  "not-found": 404,
  /** The round does not take answers now. */
  closed: 409,
  withdrawn: 409,
  /** `issues` say what would follow. Send the request again with `confirm: true`. */
  "needs-confirmation": 409,
  /** Somebody else changed the round since it was read. */
  stale: 409,
  /** Not possible in the present state. */
  conflict: 409,
  "too-large": 413,
  "too-many-attempts": 429,
  fault: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof STATUS_OF;

export interface ErrorBody {
  error: {
    code: ErrorCode;
    /** Fit to show as it is. */
    message: string;
    /** The same as a code and facts, for a page to word in its own way. */
    reason?: Issue;
    /** Everything that is wrong, or none when `message` says it all. */
    issues: readonly Issue[];
  };
}

export type { Instant } from "../round/state.ts";
