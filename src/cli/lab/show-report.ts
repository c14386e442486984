import { InputError } from "../../base/errors.ts";
import type { StudyReport } from "../../lab/jobs.ts";
import { simulationChart } from "../../lab/simulation/chart.ts";
import { saveAndSay, saveTables } from "../table-files.ts";
import { print, printJson } from "../terminal.ts";
import { censusTable, censusText } from "./census-text.ts";
import { manipulationRows, manipulationTables, manipulationText } from "./manipulation-text.ts";
import { simulationRows, simulationTables, simulationText } from "./simulation-text.ts";
import type { OutputFlags } from "./study-flags.ts";

function shown(report: StudyReport) {
  if (report.study === "census") return { text: censusText(report), tables: [censusTable(report)] };
  return report.study === "simulate"
    ? { text: simulationText(report), tables: simulationTables(report), figures: simulationRows(report) }
    : { text: manipulationText(report), tables: manipulationTables(report), figures: manipulationRows(report) };
}

/** Prints first, so that a file that cannot be written does not cost a long study. */
export function showReport(report: StudyReport, flags: OutputFlags): void {
  const { text, tables, figures } = shown(report);
  if (flags.json) printJson(report);
  else print(text);
  saveTables(flags, tables, figures);
  if (flags.chart === undefined) return;
  if (report.study !== "simulate") throw new InputError(`--chart is for simulate, not ${report.study}.`);
  saveAndSay(flags.chart, simulationChart(report));
}
