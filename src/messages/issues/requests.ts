import { type Catalogue, messagesOf } from "../catalogue.ts";

function sizeOf(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.floor(bytes / 2 ** 10)} kB` : `${Math.floor(bytes / 2 ** 20)} MB`;
}

export const REQUEST_ISSUES = {
  "several-issues": ({ count }: { count: number }) => `There are ${count} things to put right.`,
  "no-such-thing": ({ what }: { what: string }) => `There is no such ${what}.`,
  "confirmation-needed": (_: object) => "Please confirm that you want this.",
  "body-too-large": ({ limit, ofFile }: { limit: number; ofFile: boolean }) =>
    `That is more than the server takes at once. The limit ${ofFile ? "for a file" : "here"} is ${sizeOf(limit)}.`,
  "body-not-json": (_: object) => "The request's body is not JSON.",
  /** `check` is zod's name for the kind of failure, and `detail` the schema's words for it. */
  "bad-request-field": ({ detail }: { check: string; detail: string }) => detail,
  "server-fault": (_: object) => "The server met a fault. Please try again.",
} satisfies Catalogue;

export const requestIssue = /* @__PURE__ */ messagesOf(REQUEST_ISSUES);
