import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, quote } from "../words.ts";

export const SUPERVISOR_ISSUES = {
  "proposals-are-shut": (_: object) => "This round takes no proposals now, so this was not saved.",
  "declines-are-shut": (_: object) => "Nobody can be declined or taken back now, so this was not saved.",
  "too-many-proposals": ({ most }: { most: number }) => `At most ${most} proposals can wait at a time.`,
  "own-title-taken": ({ label }: { label: string }) =>
    `You have a project or a proposal called ${quote(label)} already.`,
  "proposal-changes-nothing": (_: object) => "This is how the project stands already.",
  "proposal-is-gone": (_: object) =>
    "That proposal has been changed, withdrawn or decided since you saw it, so nothing was saved.",
  "proposed-title-taken": ({ label, group }: { label: string; group: string }) =>
    `${group} proposes ${quote(label)}, which is the title of another item too.`,
  "proposal-sets-first-seats": ({ items }: { items: number }) =>
    `No item states its seats yet. Once a proposed one does, the ${countOf(items, "other")} will have one seat each.`,
  "cannot-decline-placed": (_: object) =>
    "The coordinator has placed this person on the project, or has set an earlier decline aside. Please talk to them.",
} satisfies Catalogue;

export const supervisorIssue = /* @__PURE__ */ messagesOf(SUPERVISOR_ISSUES);
