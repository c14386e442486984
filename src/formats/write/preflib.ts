import { allDistinct, groupBy } from "../../base/collections.ts";
import { InputError } from "../../base/errors.ts";
import type { Ties } from "../../intensity/ties.ts";
import { writingIssue } from "../../messages/issues/writing.ts";

export type PreflibType = "soc" | "soi" | "toc" | "toi";

function narrowestType(orders: readonly Ties[], items: number): PreflibType {
  const isStrict = orders.every((levels) => levels.every((level) => level.length === 1));
  const isComplete = orders.every((levels) => levels.flat().length === items);
  return `${isStrict ? "s" : "t"}o${isComplete ? "c" : "i"}`;
}

function withoutBreaks(text: string): string {
  return text.replace(/[\r\n]+/g, " ").trim();
}

/** A PrefLib file of the narrowest type that fits, with equal orders merged and the commonest first. */
export function writePreflib(
  items: readonly string[],
  all: readonly Ties[],
  title: string,
): { text: string; type: PreflibType } {
  // PrefLib's own tools reject a line without an order.
  const orders = all.filter((levels) => levels.length > 0);
  const names = items.map(withoutBreaks);
  if (!allDistinct(names)) throw new InputError([writingIssue("preflib-names-alike", {})]);
  const numbers = new Map(items.map((item, index) => [item, index + 1]));
  const levelText = (level: readonly string[]) => {
    const members = level.map((item) => numbers.get(item) ?? 0).sort((a, b) => a - b);
    return members.length === 1 ? members.join() : `{${members.join()}}`;
  };
  const merged = [...groupBy(orders, (levels) => levels.map(levelText).join())].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const type = narrowestType(orders, items.length);
  const header = [
    ["FILE NAME", `${withoutBreaks(title)}.${type}`],
    ["TITLE", withoutBreaks(title)],
    ["DESCRIPTION", ""],
    ["DATA TYPE", type],
    ["MODIFICATION TYPE", "induced"],
    ...["RELATES TO", "RELATED FILES", "PUBLICATION DATE", "MODIFICATION DATE"].map((key) => [key, ""]),
    ["NUMBER ALTERNATIVES", items.length],
    ["NUMBER VOTERS", orders.length],
    ["NUMBER UNIQUE ORDERS", merged.length],
    ...names.map((name, index) => [`ALTERNATIVE NAME ${index + 1}`, name]),
  ];
  const lines = [
    ...header.map(([key, value]) => `# ${key}: ${value}`),
    ...merged.map(([order, same]) => `${same.length}: ${order}`),
  ];
  return { text: `${lines.join("\n")}\n`, type };
}
