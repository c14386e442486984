export type LogKind = "round" | "person" | "answer" | "run" | "publication";

/**
 * A log entry: a message of `messages/log/`, as in `{ kind: "round", ...roundLog("round-closed", {}) }`.
 * Its facts must name no participant, so that deleting one leaves nothing of them in the log.
 */
export interface Happening {
  kind: LogKind;
  code?: string;
  message: string;
  /** The key of the person whom it is about. */
  person?: string;
}
