// Everything exported here is kept in every later release.
export { check } from "./audit/audit.ts";
export { enumerate } from "./audit/enumerate.ts";
export type { Finding, Verdict } from "./audit/verdict.ts";
export type { ControlOptions, Progress } from "./base/control.ts";
export { ConstraintError, InputError, type Issue, KeenerError } from "./base/errors.ts";
export { readProblem } from "./formats/read-problem.ts";
export { nextQuestion } from "./intensity/next-question.ts";
export type { Answer, Gap, Ranking, Statement } from "./intensity/types.ts";
export type { Assignment, ItemDocument, PersonDocument, Placement, ProblemDocument } from "./problem/document.ts";
export { compare } from "./report/compare.ts";
export { explain } from "./report/explain.ts";
export { allocate } from "./rules/allocate.ts";
export { RULE_NAMES } from "./rules/table.ts";
export type { AllocateOptions, Result, RuleName } from "./rules/types.ts";
