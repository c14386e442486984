import { InputError } from "../../base/errors.ts";
import { writeCsv } from "../../formats/write/table.ts";
import type { StudyReport } from "../../lab/jobs.ts";
import { simulationChart } from "../../lab/simulation/chart.ts";
import { writeWhole } from "../files.ts";
import { print, printJson, printNote } from "../terminal.ts";
import { censusText } from "./census-text.ts";
import { manipulationText } from "./manipulation-text.ts";
import { simulationRows, simulationText } from "./simulation-text.ts";
import type { OutputFlags } from "./study-flags.ts";

function reportText(report: StudyReport): string {
  if (report.study === "census") return censusText(report);
  return report.study === "simulate" ? simulationText(report) : manipulationText(report);
}

function save(file: string, content: string): void {
  writeWhole(file, content);
  printNote(`Wrote ${file}.`);
}

/** Prints first, so that a file that cannot be written does not cost a long study. */
export function showReport(report: StudyReport, { json, csv, chart }: OutputFlags): void {
  if (json) printJson(report);
  else print(reportText(report));
  if (csv === undefined && chart === undefined) return;
  if (report.study !== "simulate") throw new InputError(`--csv and --chart are for simulate, not ${report.study}.`);
  if (csv !== undefined) save(csv, writeCsv(simulationRows(report)));
  if (chart !== undefined) save(chart, simulationChart(report));
}
