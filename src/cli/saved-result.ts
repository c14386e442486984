import { InputError } from "../base/errors.ts";
import { type Recalled, recall } from "../explain/recall.ts";
import { readAllocationFor } from "../formats/read-allocation.ts";
import { readSource } from "./files.ts";
import { loadProblem, type ProblemFlags } from "./problem-input.ts";

/** A problem and its result. One that was made from another problem is refused, as what we said of it would be false. */
export async function loadWithResult(file: string, resultFile: string, flags: ProblemFlags): Promise<Recalled> {
  const { document } = await loadProblem(file, flags);
  const source = readSource(resultFile);
  const recalled = recall(document, await readAllocationFor(source, document, { refuseUnknown: true }));
  if (!recalled.isStale) return recalled;
  const message = `It is not the result for ${file} as read here. Give the same flags as to allocate (--items, --pins and so on). If the answers or the allocation have changed since, allocate again, or give the allocation as a table of person and item.`;
  throw new InputError([{ file: resultFile, message }]);
}
