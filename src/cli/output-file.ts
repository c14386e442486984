import { basename, extname } from "node:path";
import type { ControlOptions } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import type { ProblemFormat } from "../formats/write/problem.ts";
import { RESULT_FORMATS, resultBytes, type WriteResultOptions } from "../formats/write/result.ts";
import type { ProblemDocument } from "../problem/document.ts";
import type { Result } from "../rules/types.ts";
import { writeWhole } from "./files.ts";

const RESULT_EXTENSIONS = [...RESULT_FORMATS, "html"] as const;
const PREFLIB_EXTENSIONS = ["soc", "soi", "toc", "toi"] as const;
const PROBLEM_EXTENSIONS = ["json", "csv", "tsv", "xlsx", ...PREFLIB_EXTENSIONS] as const;

function extensionOf<Known extends string>(file: string, known: readonly Known[]): Known {
  const extension = known.find((each) => extname(file).toLowerCase() === `.${each}`);
  if (extension) return extension;
  const message = `The name must end in one of ${known.map((each) => `.${each}`).join(", ")}, which chooses the format.`;
  throw new InputError([{ file, message }]);
}

/** Lets a command refuse a bad name before it does the work. */
export function checkResultExtension(file: string): void {
  extensionOf(file, RESULT_EXTENSIONS);
}

export async function saveResult(
  file: string,
  document: ProblemDocument,
  result: Result,
  control: ControlOptions,
  options: WriteResultOptions,
): Promise<void> {
  const extension = extensionOf(file, RESULT_EXTENSIONS);
  if (extension === "html") {
    const { htmlReport } = await import("../report/html.ts");
    writeWhole(file, await htmlReport(document, result, control));
  } else writeWhole(file, await resultBytes(document, result, extension, options));
}

/** Returns notes on what the format could not hold. */
export async function saveProblem(file: string, document: ProblemDocument): Promise<string[]> {
  const wanted = extensionOf(file, PROBLEM_EXTENSIONS);
  const format = PREFLIB_EXTENSIONS.some((each) => each === wanted) ? "preflib" : (wanted as ProblemFormat);
  const { writeProblem } = await import("../formats/write/problem.ts");
  const { bytes, extension, notes } = await writeProblem(document, format, { title: basename(file, extname(file)) });
  writeWhole(file, bytes);
  if (extension === wanted) return notes;
  return [
    ...notes,
    `PrefLib asks for the narrowest type that fits, so the data is ${extension}: rename it .${extension}.`,
  ];
}
