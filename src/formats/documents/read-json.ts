import { isRecord } from "../../base/untrusted.ts";
import { jsonOrPreflibIssue } from "../../messages/issues/json-and-preflib.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { giveUp } from "../reading-log.ts";
import type { StatedProblem } from "../stated-problem.ts";
import type { SourceLimits } from "../tables/limits.ts";
import { locateValues, parseJson } from "./json.ts";

function isListOf(value: unknown, test: (entry: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(test);
}

/** Whether side files can be merged into an unvalidated document. If not, validation will say why. */
export function hasOutline(document: unknown): boolean {
  if (!isRecord(document)) return false;
  const isText = (value: unknown) => value === undefined || typeof value === "string";
  const isEntry = (entry: unknown) =>
    isRecord(entry) && typeof entry.id === "string" && isText(entry.name) && isText(entry.label);
  const isEntryOrId = (entry: unknown) => typeof entry === "string" || isEntry(entry);
  const { items, people, groups, roster, pins, bans } = document;
  return (
    isListOf(items, isEntryOrId) &&
    isListOf(people, isEntry) &&
    isListOf(groups ?? [], isEntry) &&
    isListOf(roster ?? [], isEntryOrId) &&
    Array.isArray(pins ?? []) &&
    Array.isArray(bans ?? [])
  );
}

export function readJsonProblem(text: string, file: string, limits: SourceLimits): StatedProblem {
  const document = parseJson(text, file, limits);
  if (isRecord(document) && document.assignment !== undefined && document.people === undefined) {
    giveUp(jsonOrPreflibIssue("result-for-problem", { file }));
  }
  let lines: Map<string, number> | undefined;
  return {
    document: document as ProblemDocument,
    isDocument: true,
    rowOf({ path = "" }) {
      lines ??= locateValues(text, file);
      const starts = /^(\w+)(\[\d+])?(\.\w+)?/.exec(path)?.slice(1) ?? [];
      return (
        [3, 2, 1]
          .map((depth) => starts.slice(0, depth).join(""))
          .map((start) => start && lines?.get(start))
          .find(Boolean) || undefined
      );
    },
  };
}
