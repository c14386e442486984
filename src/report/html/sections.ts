import { version } from "../../../package.json";
import type { Verdict } from "../../audit/verdict.ts";
import type { Comparison } from "../../explain/comparison.ts";
import type { Recalled } from "../../explain/recall.ts";
import { Seating } from "../../explain/seating.ts";
import { demandAgainstSeats, leftoverSeats } from "../../explain/statistics.ts";
import { COMMAND } from "../../messages/faces.ts";
import { capitalised } from "../../messages/grammar.ts";
import { oneLine, percent } from "../../messages/text.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { peopleCount } from "../../messages/words.ts";
import { toAssignment } from "../../problem/allocation.ts";
import { remarksOn } from "../remarks.ts";
import { commandToReproduce } from "../reproduce.ts";
import { allocationRows, loadRows, moveRows } from "../rows.ts";
import {
  comparisonKey,
  comparisonRows,
  intensityMoveRows,
  intensitySentences,
  type Judged,
  priorityRows,
  prioritySentences,
} from "../text/comparison.ts";
import { demandChart } from "./charts.ts";
import { html, type Markup, paragraphs, section, table } from "./markup.ts";

const MOST_MOVES_UNFOLDED = 20;

export function verdictSection({ problem, allocation, result }: Recalled, verdict: Verdict, judged: Judged): Markup {
  const [, headline, rest] =
    /^(.*?): (.*)$/.exec(describeVerdict({ ...result, ...verdict, tiers: problem.tiers })) ?? [];
  const caveat = caveatOf({ ...result, assignment: toAssignment(problem, allocation) }, COMMAND);
  const { placed, unplaced, choices, meanChoice } = judged;
  const people = placed + unplaced;
  const figure = (name: string, value: string | number, aside = "") =>
    html`<div><dt>${name}</dt><dd>${value} <small>${aside}</small></dd></div>`;
  return section(
    "verdict",
    "Verdict",
    caveat && html`<p class="verdict">${caveat} <a href="#remarks">See who, and why.</a></p>\n`,
    html`<p class="verdict ${verdict.intensityEfficient === "yes" && !result.shortfall?.people && "proved"}"><strong>${headline}</strong>
${capitalised(rest)}</p>
<dl class="figures">${figure("Placed", placed, `of ${people}`)}
${figure("Got a first choice", choices[0] ?? 0, percent(choices[0] ?? 0, people))}
${figure("Mean choice", meanChoice?.toFixed(2) ?? "–")}
${figure("Without a seat", unplaced)}</dl>
<p class="small">The verdict rests on what people reported, and on the seats and limits that were set.
It cannot tell whether anybody exaggerated.</p>`,
  );
}

export function remarksSection({ problem, allocation, result }: Recalled): Markup | false {
  const remarks = remarksOn(new Seating(problem, allocation), result).filter(({ lines }) => lines.length > 0);
  const parts = remarks.map(({ heading, lines }) => html`<h3>${heading}</h3>${paragraphs(lines)}`);
  const moves = moveRows(problem, result.changes?.moves ?? []);
  const moved =
    moves.length > 0 && html`<h3>Moves</h3>${movesTable([["Person", "From", "To"], ...moves], "Late moves")}`;
  return parts.length > 0 && section("remarks", "Worth knowing", parts, moved);
}

/** Leftover seats count as placed here, so that the figures agree with the list of who got what. */
export function demandSection({ problem, allocation, result }: Recalled): Markup {
  const demand = new Map(demandAgainstSeats(problem, allocation).map((entry) => [entry.item, entry]));
  for (const { item } of leftoverSeats(problem, result)) {
    const entry = demand.get(item as string);
    if (entry) entry.placed++;
  }
  return section("demand", "Demand against seats", demandChart([...demand.values()], problem.people.length));
}

export function loadsSection({ problem, allocation, result }: Recalled): Markup | false {
  const rows = loadRows(problem, allocation, result);
  if (rows.length === 0) return false;
  return section("loads", "Loads", table(rows, { label: "Loads", numeric: [...rows[0].keys()].slice(1) }));
}

function movesTable(rows: readonly string[][], label: string): Markup {
  const moves = table(rows, { label, style: "list" });
  if (rows.length - 1 <= MOST_MOVES_UNFOLDED) return moves;
  return html`<details class="long"><summary>The ${peopleCount(rows.length - 1)} who moved</summary>${moves}</details>`;
}

export function comparisonSection({ problem, result }: Recalled, judged: Judged, comparison: Comparison): Markup {
  const [header, own, ...others] = comparisonRows([
    ["This allocation", judged],
    ...comparison.rules.map((entry) => [entry.rule, entry] as const),
  ]);
  // After a late change or a move by hand, a fresh run of the same rule is a different allocation.
  const same = others.findIndex(([rule, ...figures]) => rule === result.rule && `${figures}` === `${own.slice(1)}`);
  const rows = same < 0 ? [own, ...others] : [[`${result.rule} (used)`, ...own.slice(1)], ...others.toSpliced(same, 1)];
  const moves = intensityMoveRows(problem, comparison);
  const lines = comparison.rules.map(({ rule, summary }) => html`<p class="small"><b>${rule}.</b> ${summary}</p>`);
  const refusals = comparison.refused.map(
    ({ reason }) => html`<p class="small"><b>Not run.</b> ${oneLine(reason)}</p>`,
  );
  return section(
    "rules",
    "The rules compared",
    paragraphs(["Each rule was run afresh on the same answers, with the same seed."], "muted"),
    table([header, ...rows], { label: "Rules", style: "rules", numeric: [...header.keys()].slice(1, -1), marked: 0 }),
    paragraphs([comparisonKey(comparison).join(" ")], "small"),
    html`<details><summary>What each rule does${refusals.length > 0 && ", and why some were not run"}</summary>${lines}${refusals}</details>`,
    html`<h3>Compared with rankings alone</h3>${paragraphs([intensitySentences(comparison).join(" ")])}`,
    moves.length > 0 && movesTable(moves, "Whom the intensities moved"),
    comparison.priority && [
      html`<h3>What priority changed</h3>${paragraphs([prioritySentences(comparison).join(" ")])}`,
      table(priorityRows(comparison), { label: "Priority", style: "rules", numeric: [1, 2, 3, 4, 5, 6] }),
    ],
  );
}

export function recordSection(recalled: Recalled): Markup {
  const { problem, result } = recalled;
  const command = commandToReproduce(recalled);
  const entry = (name: string, value: string) => html`<dt>${name}</dt><dd><code>${value}</code></dd>`;
  const advice = command
    ? html`<p>With this version and the same files, anybody can make this allocation again:</p>
<pre><code>${command}</code></pre>
<p class="small">Add the flags with which the files were read.
The digest is a fingerprint of the answers, seats and limits: it is the same exactly when they are.
${result.cutShort && "A time limit cut this search short, so another run may give another allocation."}</p>`
    : html`<p>This allocation is not the recorded result of a rule on these answers. Anybody with the files can check its verdict:</p>
<pre><code>keener check FILE ALLOCATION</code></pre>`;
  return section(
    "record",
    "Reproducing it",
    html`<dl class="record">${result.rule && entry("Rule", result.rule)}${entry("Seed", problem.seed)}
${entry("Version", `keener ${version}`)}${entry("Digest", problem.digest)}</dl>${advice}`,
  );
}

export function allocationSection({ problem, allocation, result }: Recalled): Markup {
  const rows = allocationRows(problem, allocation, result);
  return section(
    "allocation",
    "Who got what",
    html`<div class="search" hidden><label for="search">Search by person, item or choice</label>
<input id="search" type="search" autocomplete="off"></div><p id="found" class="small" role="status"></p>`,
    table([["Person", "Item", "Choice"], ...rows], { label: "Allocation", style: "list allocation" }),
  );
}
