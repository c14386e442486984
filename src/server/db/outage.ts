import type { OutageKind } from "../../messages/issues/storage.ts";

/** The database cannot do its work for now, through no fault of the request. The message is for the server's log. */
export class Outage extends Error {
  readonly kind: OutageKind;

  constructor(kind: OutageKind, cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
    this.kind = kind;
  }
}
