import { InputError } from "../../base/errors.ts";
import { auditIssue } from "../../messages/issues/audit.ts";
import type { Assignment } from "../../problem/document.ts";
import { type Enumeration, MOST_GRAPH_NODES } from "../enumerate.ts";

/** Graphviz reads backslashes and HTML entities inside a label. */
function label(text: string): string {
  return `"${text
    .replace(/[\\"]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, " ")}"`;
}

function itemsOf(assignment: Assignment): string {
  return assignment.map(({ item }) => item ?? "-").join(", ");
}

/** The dominance graph over the Pareto-efficient allocations, in Graphviz's DOT language. */
export function dominanceGraph(found: Enumeration): string {
  if (!Array.isArray(found?.paretoEfficient)) throw new InputError([auditIssue("graph-needs-enumeration", {})]);
  const { paretoEfficient, dominance } = found;
  if (!dominance) {
    throw new InputError([
      auditIssue("graph-too-large", { allocations: paretoEfficient.length, most: MOST_GRAPH_NODES }),
    ]);
  }
  const people = paretoEfficient[0].map(({ person }) => person).join(", ");
  const dominated = new Set(dominance.map(([, to]) => to));
  const lines = [
    `label=${label(`The items of ${people}. An arrow points to what is dominated. Bold: intensity-efficient.`)}`,
    "node [shape=box]",
    ...paretoEfficient.map(
      (assignment, place) =>
        `${place} [label=${label(itemsOf(assignment))}${dominated.has(place) ? "" : ", penwidth=3"}]`,
    ),
    ...dominance.map(([from, to]) => `${from} -> ${to}`),
  ];
  return `digraph dominance {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
