export const STYLE = `
:root {
  --page: #f6f5f1; --surface: #fff; --sunken: #e9e8e1; --ink: #1b2523; --muted: #535f5c; --line: #dfe0d9;
  --edge: #868f8b; --accent: #0b6b62; --accent-soft: #e3f2ee; --warn: #7d4a00; --warn-soft: #fcf1da;
  --over: #b9770e; --none: #c2554a;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #111715; --surface: #1a2220; --sunken: #36423e; --ink: #e9eeec; --muted: #a6b3af; --line: #2f3b37;
    --edge: #74827e; --accent: #63cfc0; --accent-soft: #173430; --warn: #f0c473; --warn-soft: #342a14;
    --over: #d9a648; --none: #e07a6f;
    color-scheme: dark;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 58rem; margin: 0 auto; padding: clamp(1.25rem, 5vw, 3.5rem) clamp(0.75rem, 3vw, 2rem);
  background: var(--page); color: var(--ink); font: 1rem / 1.5 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact; -webkit-text-size-adjust: 100%;
}
h1 { margin: 0; font-size: clamp(1.6rem, 5vw, 2.2rem); line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 0 0 0.75rem; font-size: 1.2rem; line-height: 1.3; }
h3 { margin: 1.25rem 0 0.25rem; font-size: 1rem; }
h2 + h3 { margin-top: 0; }
p { margin: 0.5rem 0; }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; margin-top: 0.75rem; font-size: 0.9rem; }
nav a { padding: 0.15rem 0; text-underline-offset: 0.2em; }
section {
  margin-top: 1.25rem; padding: clamp(1rem, 3vw, 1.75rem);
  background: var(--surface); border: 1px solid var(--line); border-radius: 0.875rem;
}
.muted, .small { color: var(--muted); }
.small { font-size: 0.875rem; }

.verdict { padding: 0.9rem 1.1rem; border-radius: 0.6rem; background: var(--warn-soft); font-size: 1.1rem; }
.verdict strong { display: block; color: var(--warn); }
.verdict.proved { background: var(--accent-soft); }
.verdict.proved strong { color: var(--accent); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr)); gap: 1rem; margin: 1.25rem 0; }
.figures dt { color: var(--muted); font-size: 0.875rem; }
.figures dd { margin: 0; font-size: 1.75rem; font-weight: 650; line-height: 1.2; letter-spacing: -0.02em; }
.figures small { color: var(--muted); font-size: 0.9rem; font-weight: 400; letter-spacing: 0; white-space: nowrap; }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.925rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.4rem 0.5rem; border-bottom: 1px solid var(--line); text-align: left; font-weight: 400; unicode-bidi: isolate; }
thead th { border-color: var(--edge); color: var(--muted); font-size: 0.8rem; font-weight: 600; vertical-align: bottom; }
tbody tr:last-child > * { border-bottom: 0; }
.figure { text-align: right; }
.marked > * { background: var(--accent-soft); font-weight: 600; }
.rules { margin-bottom: 0.75rem; white-space: nowrap; }
.rules tr > :last-child { padding-left: 1.25rem; }
.list { table-layout: fixed; }
.allocation thead th:last-child { width: 24%; }
summary { margin-top: 0.5rem; padding: 0.25rem 0; color: var(--accent); cursor: pointer; }

.chart { table-layout: fixed; }
.chart thead { overflow-wrap: normal; }
.chart tbody :is(th, td) { border: 0; padding-block: 0.3rem; }
.choices thead th:first-child { width: 7.5rem; }
.choices thead th:nth-child(2), .demand thead .figure { width: 4.25rem; }
.demand thead th:first-child { width: 28%; }
.share { display: flex; align-items: center; gap: 0.75rem; }
.percent { width: 2.75rem; color: var(--muted); text-align: right; }
.track { position: relative; display: block; flex: 1; height: 1.25rem; }
.bar, .seats { position: absolute; inset-block: 0; left: 0; border-radius: 0 0.2rem 0.2rem 0; }
.bar { min-width: 2px; background: var(--accent); }
.bar.over { background: var(--over); }
.bar.off-list { background: var(--edge); }
.bar.unplaced { background: var(--none); }
.seats { border-right: 2px solid var(--edge); border-radius: 0; background: var(--sunken); }
.demand .bar { inset-block: 0.35rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; color: var(--muted); font-size: 0.875rem; }
.legend :is(.bar, .seats) { position: static; display: inline-block; width: 1.1rem; height: 0.6rem; margin-right: 0.4rem; }

.search label { display: block; margin-bottom: 0.25rem; color: var(--muted); font-size: 0.875rem; }
.search input {
  width: min(100%, 26rem); padding: 0.5rem 0.75rem; border: 1px solid var(--edge); border-radius: 0.5rem;
  background: var(--surface); color: inherit; font: inherit;
}
.record { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.25rem 1.5rem; margin: 0 0 0.75rem; }
.record dt { color: var(--muted); }
.record dd { margin: 0; }
code { font: 0.9em ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0.5rem 0; padding: 0.75rem 1rem; border-radius: 0.5rem; background: var(--page); white-space: pre-wrap; }

@media screen and (max-width: 34rem) {
  table { font-size: 0.85rem; }
  th, td { padding-inline: 0.3rem; }
  .choices thead th:first-child { width: 5.5rem; }
  thead th { font-size: 0.75rem; }
  .choices thead th:nth-child(2), .demand thead .figure { width: 3.4rem; }
  .demand thead th:first-child { width: 34%; }
  .demand tr > :nth-child(n + 5) { display: none; }
  .rules tr:not(.marked) > :first-child { background: var(--surface); }
  .rules tr > :first-child { position: sticky; left: 0; }
  .list thead th:first-child { width: 48%; }
  .figures dd { font-size: 1.5rem; }
  .verdict { font-size: 1rem; }
}

@page { margin: 16mm 15mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif; } }
@media print {
  html { font-size: 10pt; }
  body { max-width: none; padding: 0; background: none; }
  nav, .search, summary { display: none; }
  section { margin-top: 1.75rem; padding: 0; border: 0; }
  h2, h3, h2 + p { break-after: avoid; }
  tr, .verdict, .choices, .rules, [aria-labelledby="record"] { break-inside: avoid; }
  th, td { padding-block: 0.1rem; }
  .demand tbody :is(th, td) { padding-block: 0.1rem; }
  .scroll { overflow: visible; }
  .sheets header { display: none; }
  .sheets section + section { break-before: page; }
}
`;
