import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";

export const RESULT_ISSUES = {
  "result-of-other-problem": ({ problem }: { problem: string }, face: Face) =>
    `It is not the result for ${problem} as read here. Give the same flags as to allocate (${face.option("items")}, ${face.option("pins")} and so on). If the answers or the allocation have changed since, allocate again, or give the allocation as a table of person and item.`,
  "report-not-html": (_: object) => "A report's name must end in .html.",
  "no-groups-to-list": (_: object) => "There are no supervisors to list: the problem has no groups.",
} satisfies Catalogue;

export const resultIssue = /* @__PURE__ */ messagesOf(RESULT_ISSUES);
