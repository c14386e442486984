import { InputError, type Issue } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { isRecord } from "../../base/untrusted.ts";
import { explainIssue } from "../../messages/issues/explain.ts";
import { statementIssue } from "../../messages/issues/statement.ts";
import { areChoiceNumbers } from "../choices.ts";
import { complete } from "../relation/completion.ts";
import { rankDifferences } from "../relation/differences.ts";
import { LazyRelation, linearRelation } from "../relation/relation.ts";
import type { Preference, Statement } from "../types.ts";
import { readAnswers } from "./answers.ts";
import { readGapOrder } from "./gaps.ts";
import { readRanking, readRatings } from "./levels.ts";

/** Validates an untrusted statement, ignoring other keys. The paths of its issues start at the statement. */
export function readPreference(statement: Statement): Preference {
  if (!isRecord(statement) || (statement.ranking === undefined && statement.ratings === undefined)) {
    throw new InputError([statementIssue("no-preference", {})]);
  }
  const issues = clashes(statement);
  const preference = statement.ratings === undefined ? fromRanking(statement, issues) : fromRatings(statement, issues);
  if (!preference || issues.length > 0) throw new InputError(issues);
  const { choices } = statement;
  if (choices === undefined) return preference;
  if (areChoiceNumbers(choices, preference.relation.levels)) return { ...preference, choices };
  throw new InputError([explainIssue("bad-choice-numbers", { path: "choices", levels: preference.relation.levels })]);
}

function clashes(statement: Statement): Issue[] {
  if (statement.ratings !== undefined) {
    return (["ranking", "gaps", "answers"] as const)
      .filter((key) => statement[key] !== undefined)
      .map((key) => statementIssue("fields-exclude", { path: key, one: "ratings", other: key }));
  }
  const hasBoth = statement.gaps !== undefined && statement.answers !== undefined;
  return hasBoth ? [statementIssue("fields-exclude", { path: "answers", one: "gaps", other: "answers" })] : [];
}

function fromRatings(statement: Statement, issues: Issue[]): Preference {
  const { items, levels, count, ratings } = readRatings(statement.ratings, issues);
  const relation = count < 3 ? linearRelation(count) : new LazyRelation(count, () => rankDifferences(ratings));
  return { items, levels, ratings, source: "ratings", relation };
}

function fromRanking({ ranking, gaps, answers }: Statement, issues: Issue[]): Preference | undefined {
  const ranked = readRanking(ranking, issues);
  const { items, levels, count } = ranked;
  if (!Array.isArray(ranking) || count > LIMITS.levels) return undefined;
  if (gaps !== undefined) {
    const relation = readGapOrder(gaps, ranked, issues);
    return relation && { items, levels, source: "gaps", relation };
  }
  const given = answers === undefined ? [] : readAnswers(answers, ranked, issues).filter(({ kind }) => kind !== "skip");
  if (given.length === 0) return { items, levels, source: "ranking", relation: linearRelation(count) };
  return {
    items,
    levels,
    source: "answers",
    comparisons: given,
    relation: new LazyRelation(count, () => complete(count, given)),
  };
}
