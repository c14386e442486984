import { type Command, Option } from "commander";
import {
  countRelations,
  listRelations,
  type StrictRelation,
  sampleRelations,
} from "../../lab/paper/strict-relations.ts";
import { withCommas } from "../../messages/words.ts";
import { parseCount } from "../flags.ts";
import { print, printJson } from "../terminal.ts";

interface Flags {
  list?: boolean;
  sample?: number | true;
  representable?: boolean;
  seed?: string;
  json?: boolean;
}

function printRelations(relations: readonly StrictRelation[], asJson?: boolean): void {
  const words = ({ gaps }: StrictRelation) => gaps.map((gap) => `(${gap.join(",")})`).join(" > ");
  const lines = relations.map((relation) => (asJson ? `  ${JSON.stringify(relation)}` : words(relation)));
  print(asJson ? `[\n${lines.join(",\n")}\n]` : lines.join("\n"));
}

async function run(items: number, { list, sample, representable, seed, json }: Flags): Promise<void> {
  if (sample !== undefined) printRelations(sampleRelations(items, sample === true ? 1 : sample, { seed }), json);
  else if (list) printRelations(await listRelations(items, { representable }), json);
  else {
    const count = await countRelations(items, { representable });
    const [total, perRanking] = [count.total, count.perRanking].map((text) => withCommas(BigInt(text)));
    const kind = representable ? "Strict relations with a utility-difference form" : "Strict relations";
    if (json) printJson(count);
    else print(`${kind}: ${total} in all, ${perRanking} on each ranking.`);
  }
}

export function defineRelations(lab: Command): void {
  lab
    .command("relations")
    .description("count, list or uniformly sample the strict intensity relations on some items")
    .argument("<items>", "how many items", parseCount)
    .addOption(new Option("--count", "count them (the default)").conflicts(["list", "sample"]))
    .addOption(new Option("--list", "list those on the ranking a, b, c …, largest gap first").conflicts("sample"))
    .option("--sample [count]", "draw some on that ranking", parseCount)
    .addOption(new Option("--representable", "only those with a utility-difference form").conflicts("sample"))
    .option("--seed <text>", "keys the sample (default: 1)")
    .option("--json", "print JSON")
    .action(run);
}
