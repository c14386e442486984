import { profileLines } from "../../formats/write/notation.ts";
import type { Census } from "../../lab/census/census.ts";
import { describeModel } from "../../lab/study/wording.ts";
import { withCommas } from "../../messages/words.ts";

const MOST_PEOPLE_SHOWN = 5;

const finePercent = (share: number) => `${Number((share * 100).toPrecision(3))}%`;

export function censusText({
  profiles,
  withoutEfficient,
  undecided,
  share,
  interval,
  example,
  settings,
}: Census): string {
  const { people } = settings.recipe;
  const lines = [
    `Strict profiles of ${people} people and ${people} items, with ${describeModel(settings.recipe)}.`,
    `${withCommas(withoutEfficient)} of ${interval ? "" : "all "}${withCommas(profiles)}${interval ? " drawn" : ""} have no intensity-efficient allocation: ${finePercent(share)}.`,
    interval
      ? `With 95% confidence, the share of all such profiles is ${interval.map(finePercent).join(" to ")}. Seed: ${settings.seed}`
      : "The count is exact.",
  ];
  if (undecided > 0) {
    lines.push(
      `${withCommas(undecided)} more were undecided, and the interval allows for either answer. --effort searches longer.`,
    );
  }
  if (example && people <= MOST_PEOPLE_SHOWN)
    lines.push("", "One that has none:", ...profileLines(example).map((line) => `  ${line}`));
  else if (example) lines.push("--json includes one that has none.");
  return lines.join("\n");
}

export function censusTable({ profiles, withoutEfficient, undecided, share, interval, settings }: Census) {
  const [low, high] = interval ?? [];
  const { people, model } = settings.recipe;
  const cells = { people, model, profiles, withoutEfficient, undecided, share, low, high };
  return {
    name: "Profiles without an intensity-efficient allocation",
    rows: [Object.keys(cells), Object.values(cells)],
  };
}
