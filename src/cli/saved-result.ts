import { InputError } from "../base/errors.ts";
import { recall } from "../explain/recall.ts";
import type { readAllocationFor } from "../formats/read-allocation.ts";
import { resultIssue } from "../messages/issues/results.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { readSource } from "./files.ts";
import { loadProblem, type ProblemFlags } from "./problem-input.ts";

/** Its reader is loaded on demand, since most runs name no earlier result. */
export async function loadAllocation(
  file: string,
  document: ProblemDocument,
  options?: Parameters<typeof readAllocationFor>[2],
) {
  return (await import("../formats/read-allocation.ts")).readAllocationFor(readSource(file), document, options);
}

/** A problem and its result. One that was made from another problem is refused, as what we said of it would be false. */
export async function loadWithResult(file: string, resultFile: string, flags: ProblemFlags) {
  const { document, contacts } = await loadProblem(file, flags);
  const recalled = recall(document, await loadAllocation(resultFile, document, { refuseUnknown: true }));
  if (!recalled.isStale) return { ...recalled, contacts };
  throw new InputError([resultIssue("result-of-other-problem", { file: resultFile, problem: file })]);
}

export const KEEP_FLAG = [
  "--keep <result>",
  "a second round: everybody seated in this result keeps that seat",
] as const;

/** The earlier round that `--keep` names. Its people need not be in the problem. */
export async function loadKept(file: string | undefined, document: ProblemDocument) {
  return file === undefined ? undefined : loadAllocation(file, document, { isEarlierRound: true });
}
