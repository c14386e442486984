import type { Command } from "commander";
import { InputError } from "../../base/errors.ts";
import { parseJson } from "../../formats/documents/json.ts";
import { ReadingLog } from "../../formats/reading-log.ts";
import { readText } from "../../formats/tables/text.ts";
import { statementText } from "../../formats/write/notation.ts";
import { type AxiomCheck, checkIntensityFunction, type IntensityFunction } from "../../intensity/theory/axioms.ts";
import { oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { readSource } from "../files.ts";
import { print, printJson } from "../terminal.ts";

const SHAPE = '{ "items": ["a", "b"], "values": [[0, 1], [-1, 0]] }, where values[i][j] is s(items[i], items[j])';

async function checkFile(file: string): Promise<AxiomCheck> {
  const given = parseJson(await readText(readSource(file), undefined, new ReadingLog()), file);
  try {
    return checkIntensityFunction(given as IntensityFunction);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([...error.issues.map((issue) => ({ ...issue, file })), { message: `The form is ${SHAPE}.` }]);
  }
}

function describe(found: AxiomCheck): string {
  if (!found.holds) {
    return sectionsText(
      found.breaches.map(({ axiom, message }) => ({ heading: `It breaks ${axiom}`, lines: [oneLine(message)] })),
    );
  }
  const items = found.canonical.items.map(oneLine);
  const rows = found.canonical.values.map((values, row) => [items[row], ...values.map(String)]);
  const columns = items.map((_, column) => column + 1);
  const kind = found.strict ? "a strict relation" : "a relation with ties";
  return sectionsText([
    { heading: `The axioms hold, and it represents ${kind}`, lines: [statementText(found.statement)] },
    { heading: "Its canonical form, s(row, column)", lines: tableLines([["", ...items], ...rows], columns) },
  ]);
}

export function defineAxioms(lab: Command): void {
  lab
    .command("axioms")
    .description("check an intensity function for the axioms, and give its canonical form")
    .argument("<file>", `JSON such as ${SHAPE}`)
    .option("--json", "print the findings as JSON")
    .action(async (file: string, { json }: { json?: boolean }) => {
      const found = await checkFile(file);
      if (json) printJson(found);
      else print(describe(found));
    });
}
