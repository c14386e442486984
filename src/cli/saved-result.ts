import { InputError } from "../base/errors.ts";
import { recall } from "../explain/recall.ts";
import { readAllocationFor } from "../formats/read-allocation.ts";
import { resultIssue } from "../messages/issues/results.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { readSource } from "./files.ts";
import { loadProblem, type ProblemFlags } from "./problem-input.ts";

/** A problem and its result. One that was made from another problem is refused, as what we said of it would be false. */
export async function loadWithResult(file: string, resultFile: string, flags: ProblemFlags) {
  const { document, contacts } = await loadProblem(file, flags);
  const source = readSource(resultFile);
  const recalled = recall(document, await readAllocationFor(source, document, { refuseUnknown: true }));
  if (!recalled.isStale) return { ...recalled, contacts };
  throw new InputError([resultIssue("result-of-other-problem", { file: resultFile, problem: file })]);
}

export const KEEP_FLAG = [
  "--keep <result>",
  "a second round: everybody seated in this result keeps that seat",
] as const;

/** The earlier round that `--keep` names. Its people need not be in the problem. */
export async function loadKept(file: string | undefined, document: ProblemDocument) {
  return file === undefined ? undefined : readAllocationFor(readSource(file), document, { isEarlierRound: true });
}
