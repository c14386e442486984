import { audit } from "../audit/audit.ts";
import type { Verdict } from "../audit/verdict.ts";
import { type ControlOptions, createControl } from "../base/control.ts";
import { digest } from "../base/hash.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { compareCompiled } from "../explain/compare.ts";
import { performanceOf } from "../explain/effects.ts";
import type { Comparison } from "../explain/comparison.ts";
import { type Recalled, recall } from "../explain/recall.ts";
import { oneLine } from "../messages/text.ts";
import { countOf, peopleCount } from "../messages/words.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import type { SavedResult } from "../rules/types.ts";
import { choicesChart } from "./html/charts.ts";
import { html, Markup, section } from "./html/markup.ts";
import { SCRIPT } from "./html/script.ts";
import {
  allocationSection,
  comparisonSection,
  demandSection,
  recordSection,
  remarksSection,
  verdictSection,
} from "./html/sections.ts";
import { STYLE } from "./html/style.ts";

export interface ReportOptions extends ControlOptions {
  /** The default is "Allocation report". */
  title?: string;
  /** A comparison already made, or false to leave it out. By default the rules are run. */
  comparison?: Comparison | false;
}

/** Lets the page run its own script, and load nothing. */
function contentPolicy(): string {
  const bytes = digest([SCRIPT]).replace(/../g, (hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${btoa(bytes)}'`;
}

async function verdictOn({ problem, allocation, result }: Recalled, options: ControlOptions): Promise<Verdict> {
  const { paretoEfficient, intensityEfficient, inversions, cutShort } = result;
  if (paretoEfficient && intensityEfficient && inversions !== undefined) {
    return { paretoEfficient, intensityEfficient, inversions, cutShort };
  }
  return audit(problem, allocation, createControl(options));
}

function contents(hasComparison: boolean): Markup {
  return html`<nav aria-label="Contents"><a href="#choices">Choices</a><a href="#demand">Demand</a>
${hasComparison && html`<a href="#rules">Rules</a>`}<a href="#record">Reproducing it</a><a href="#allocation">Who got what</a></nav>`;
}

/** One self-contained page for a committee. An allocation that comes without a verdict that fits is audited. */
export async function htmlReport(
  document: ProblemDocument,
  given: SavedResult | Assignment,
  options: ReportOptions = {},
): Promise<string> {
  requireKnownOptions(options, ["title", "comparison", ...CONTROL_OPTIONS]);
  return reportOn(recall(document, given), options);
}

export async function reportOn(recalled: Recalled, options: ReportOptions): Promise<string> {
  const { problem, allocation, result } = recalled;
  const { title = "Allocation report", comparison: ready, ...control } = options;
  const verdict = await verdictOn(recalled, control);
  const judged = { ...verdict, ...performanceOf(problem, allocation, verdict.inversions) };
  const comparison = ready ?? (await compareCompiled(problem, { ...control, rule: result.rule }));
  const people = problem.people.length;
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${oneLine(title)}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header><h1>${oneLine(title)}</h1>
<p class="muted">${peopleCount(people)} and ${countOf(problem.items.length, "item")}${result.rule && html`, by the rule <b>${result.rule}</b>`}</p>
${contents(comparison !== false)}</header>
<main>
${verdictSection(recalled, verdict, judged)}
${section("choices", "Choices received", choicesChart(judged))}
${remarksSection(recalled)}
${demandSection(recalled)}
${comparison && comparisonSection(recalled, judged, comparison)}
${recordSection(recalled)}
${allocationSection(recalled)}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}
