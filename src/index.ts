// Every name here is kept in every later release. docs/library.md describes them.
export { check } from "./audit/audit.ts";
export { conditionsOfProfile, conditionsOfSet, type ProfileConditions } from "./audit/conditions/conditions.ts";
export type { SetConditions } from "./audit/conditions/sets.ts";
export { dominanceGraph } from "./audit/enumerate/dot.ts";
export { type Enumeration, enumerate } from "./audit/enumerate.ts";
export type { Finding, SearchOutcome, Verdict } from "./audit/verdict.ts";
export type { ControlOptions, Progress } from "./base/control.ts";
export { type CodedIssue, ConstraintError, InputError, type Issue, KeenerError } from "./base/errors.ts";
export { type CompareOptions, compare } from "./explain/compare.ts";
export type { ComparedRule, Comparison } from "./explain/comparison.ts";
export { createExplainer, type Explainer, type ExplainOptions, explain } from "./explain/explain.ts";
export type { Explanation, MissedItem, Reason, ReasonKind } from "./explain/reasons/explanation.ts";
export { type Raise, type Seats, seats } from "./explain/seats/seats.ts";
export { withAnswer } from "./formats/layout/hints.ts";
export type { ColumnLayout, Layout, Role, TableLayout, TableView } from "./formats/layout/types.ts";
export type { AliasedItem, Contact, ContactDetails, ReadIssue, ReadOptions, Source } from "./formats/options.ts";
export { type ReadAllocationOptions, readAllocation } from "./formats/read-allocation.ts";
export { type ProblemReading, type ReadProblemOptions, type ReadResult, readProblem } from "./formats/read-problem.ts";
export { ReadError } from "./formats/reading-log.ts";
export type { SourceLike } from "./formats/sources.ts";
export {
  type ProblemFormat,
  type WriteProblemOptions,
  type WrittenProblem,
  writeProblem,
} from "./formats/write/problem.ts";
export { type ResultFormat, type WriteResultOptions, writeResult } from "./formats/write/result.ts";
export { answerTo, type Reply } from "./intensity/questions/answers.ts";
export { answersToLargest, nextLargestQuestion } from "./intensity/questions/largest-gap.ts";
export { nextQuestion } from "./intensity/questions/next-question.ts";
export { type AxiomCheck, checkIntensityFunction, type IntensityFunction } from "./intensity/theory/axioms.ts";
export { testUtilityDifference, type UtilityDifference } from "./intensity/theory/utility-difference.ts";
export type { Answer, Answered, Gap, Question, Ranking, Scale, Statement } from "./intensity/types.ts";
export { type Census, type CensusOptions, census } from "./lab/census/census.ts";
export { runJob, type StudyReport, type StudyRequest } from "./lab/jobs.ts";
export { type Manipulation, manipulate } from "./lab/manipulation/manipulate.ts";
export type { Tactic } from "./lab/manipulation/misreports.ts";
export type { ManipulateOptions } from "./lab/manipulation/settings.ts";
export { type IntensityTable, intensityTable } from "./lab/paper/intensity-table.ts";
export { type PaperFindings, type PaperOptions, recomputePaper } from "./lab/paper/recompute.ts";
export {
  countRelations,
  listRelations,
  type RelationCount,
  type RelationOptions,
  type StrictRelation,
  sampleRelations,
} from "./lab/paper/strict-relations.ts";
export { generateProfile, type ProfileOptions } from "./lab/profiles/generate.ts";
export { mergeShards, runShard, type Shard, type ShardPlace } from "./lab/shards.ts";
export { simulationChart } from "./lab/simulation/chart.ts";
export { type SimulateOptions, type Simulation, simulate } from "./lab/simulation/simulate.ts";
export { type SocialOrders, socialOrders } from "./lab/social-orders.ts";
export type { Job, Runner, RunOptions } from "./lab/study/study.ts";
export type { Language } from "./messages/languages.ts";
export type {
  Assignment,
  GroupDocument,
  ItemDocument,
  PersonAndItem,
  PersonDocument,
  Placement,
  ProblemDocument,
  RosterEntry,
  Settings,
} from "./problem/document.ts";
export { htmlReport, type ReportOptions } from "./report/html.ts";
export { type SupervisorListOptions, supervisorLists } from "./report/supervisors.ts";
export { allocate } from "./rules/allocate.ts";
export { RULE_NAMES } from "./rules/table.ts";
export type { AllocateOptions, Changes, Move, Result, RuleName, SavedResult } from "./rules/types.ts";
