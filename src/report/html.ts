import { audit } from "../audit/audit.ts";
import type { Verdict } from "../audit/verdict.ts";
import { type ControlOptions, createControl } from "../base/control.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { isCounted } from "../base/overtime.ts";
import { compareCompiled } from "../explain/compare.ts";
import type { Comparison } from "../explain/comparison.ts";
import { performanceOf } from "../explain/effects.ts";
import { type Recalled, recall } from "../explain/recall.ts";
import { oneLine } from "../messages/text.ts";
import { countOf, peopleCount } from "../messages/words.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import type { SavedResult } from "../rules/types.ts";
import { choicesChart } from "./html/charts.ts";
import { html, type Markup, section } from "./html/markup.ts";
import { page } from "./html/page.ts";
import { SCRIPT } from "./html/script.ts";
import {
  allocationSection,
  comparisonSection,
  demandSection,
  loadsSection,
  recordSection,
  remarksSection,
  verdictSection,
} from "./html/sections.ts";
import { offListLabel } from "./rows.ts";

export interface ReportOptions extends ControlOptions {
  /** The default is "Allocation report". */
  title?: string;
  /** A comparison already made, or false to leave it out. By default the rules are run. */
  comparison?: Comparison | false;
}

async function verdictOn({ problem, allocation, result }: Recalled, options: ControlOptions): Promise<Verdict> {
  const { paretoEfficient, intensityEfficient, inversions, cutShort } = result;
  if (paretoEfficient && intensityEfficient && isCounted(inversions)) {
    return { paretoEfficient, intensityEfficient, inversions, cutShort };
  }
  return audit(problem, allocation, createControl(options, problem.options));
}

function contents(hasLoads: boolean, hasComparison: boolean): Markup {
  return html`<nav aria-label="Contents"><a href="#choices">Choices</a><a href="#demand">Demand</a>
${hasLoads && html`<a href="#loads">Loads</a>`}${hasComparison && html`<a href="#rules">Rules</a>`}<a href="#record">Reproducing it</a><a href="#allocation">Who got what</a></nav>`;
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
  const judged = {
    ...verdict,
    mayPlaceMore: result.shortfall?.people,
    ...performanceOf(problem, allocation, verdict.inversions),
  };
  const comparison = ready ?? (await compareCompiled(problem, { ...control, rule: result.rule }));
  const people = problem.people.length;
  const body = html`<header><h1>${oneLine(title)}</h1>
<p class="muted">${peopleCount(people)} and ${countOf(problem.items.length, "item")}${result.rule && html`, by the rule <b>${result.rule}</b>`}</p>
${contents(problem.groups.length > 0, comparison !== false)}</header>
<main>
${verdictSection(recalled, verdict, judged)}
${section("choices", "Choices received", choicesChart(judged, offListLabel(problem, allocation)))}
${remarksSection(recalled)}
${demandSection(recalled)}
${loadsSection(recalled)}
${comparison && comparisonSection(recalled, judged, comparison)}
${recordSection(recalled)}
${allocationSection(recalled)}
</main>`;
  return page(title, body, SCRIPT);
}
