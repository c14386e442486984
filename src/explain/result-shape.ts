import { InputError } from "../base/errors.ts";
import { UNCOUNTED } from "../base/overtime.ts";
import { isRecord } from "../base/untrusted.ts";
import { documentIssue } from "../messages/issues/document.ts";
import { MOST_PLACEMENTS } from "../problem/validation/fields.ts";
import { Inspector } from "../problem/validation/inspector.ts";
import { RULE_NAMES } from "../rules/table.ts";

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isItem: Test = (value) => value === null || isText(value);
const isAmount: Test = (value) => typeof value === "number" && value >= 0 && Number.isFinite(value);
/** One that a time limit left uncounted is null in a file. */
const isFigure: Test = (value) => isAmount(value) || value === null || Object.is(value, UNCOUNTED);
const isFraction: Test = (value) => typeof value === "string" && /^\d+(\/[1-9]\d*)?$/.test(value);

function oneOf(...known: readonly unknown[]): Test {
  return (value) => known.includes(value);
}

function each(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

function having(fields: Record<string, Test>): Test {
  return (value) => isRecord(value) && Object.entries(fields).every(([name, test]) => test(value[name]));
}

const isFinding = oneOf("yes", "no", "unknown");
const isAssignment: Test = (value) => {
  const inspector = new Inspector();
  inspector.assignment({ field: "assignment" }, value, MOST_PLACEMENTS);
  return Array.isArray(value) && inspector.issues.length === 0;
};

const FIELDS: Record<string, Test> = {
  rule: oneOf(...RULE_NAMES),
  paretoEfficient: isFinding,
  intensityEfficient: isFinding,
  inversions: isFigure,
  effort: isAmount,
  tiers: isAmount,
  unanswered: isAssignment,
  notes: each(isText),
  order: each(isText),
  kept: each(isText),
  movedUp: each(isText),
  trace: having({ start: isAssignment }),
  shares: each(having({ person: isText, item: isText, share: isFraction })),
  shortfall: having({ people: isAmount, moves: isAmount, score: isFigure }),
  changes: having({
    moves: each(having({ person: isText, from: isItem, to: isItem })),
    added: each(isText),
    removed: each(isText),
  }),
};

/** A saved result may have been edited. Checks those of its optional fields that explanations and reports read. */
export function checkResultShape(result: object): void {
  const issues = Object.entries(result)
    .filter(([field, value]) => value !== undefined && Object.hasOwn(FIELDS, field) && !FIELDS[field](value))
    .map(([path]) => documentIssue("edited-result", { path }));
  if (issues.length > 0) throw new InputError(issues);
}
