import type { Command } from "commander";
import { ReadingLog } from "../../formats/reading-log.ts";
import { readText } from "../../formats/tables/text.ts";
import { mergeShards, type Shard } from "../../lab/shards.ts";
import { readSource, refuseOverwriting } from "../files.ts";
import { withTableFlags } from "../table-files.ts";
import { showReport } from "./show-report.ts";
import { type OutputFlags, withChartFlag } from "./study-flags.ts";

/** What is not JSON, such as the output of a job that was cut off, is then named with all else that is no shard. */
async function readShard(name: string): Promise<Shard> {
  // Some shells save redirected output as UTF-16.
  const text = await readText(readSource(name), undefined, new ReadingLog());
  try {
    return JSON.parse(text);
  } catch {
    return {} as Shard;
  }
}

export function defineMerge(lab: Command): void {
  const command = lab
    .command("merge")
    .description("put a study together from its shards")
    .argument("<shards...>", "the files that --shard printed, in any order");
  withChartFlag(withTableFlags(command))
    .option("--json", "print JSON")
    .action(async (files: string[], flags: OutputFlags) => {
      refuseOverwriting(files, [flags.csv ?? [], flags.latex ?? [], flags.chart ?? []].flat());
      showReport(mergeShards(await Promise.all(files.map(readShard)), files), flags);
    });
}
