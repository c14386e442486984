import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, didYouMean, listOf, quote } from "../words.ts";

const SETTINGS = {
  people: "The number of people",
  items: "The number of items",
  "people-in-sample": "The number of people in a sample",
  "items-in-sample": "The number of items in a sample",
  "items-to-count": "To count relations, the number of items",
  "items-to-list": "To go through every relation, the number of items",
  "items-to-draw": "To draw relations, the number of items",
  capacity: "The capacity",
  dispersion: "The dispersion",
  correlation: "The correlation",
  profiles: "The number of profiles",
  samples: "The number of samples",
  shards: "The number of shards",
  shard: "The shard's number",
  tested: "The number of people tested",
  reports: "The number of reports",
  lotteries: "The number of lotteries",
  rules: "The rules",
  tactics: "The tactics",
  questions: "A number of questions",
  "questions-list": "The numbers of questions",
  answering: "The share who answer",
  error: "The chance of a wrong reply",
  exaggerating: "A share who exaggerate",
  "exaggerating-list": "The shares who exaggerate",
  tricking: "A share who use the trick",
  "tricking-list": "The shares who use the trick",
  guessing: "A share who reply at random",
  "guessing-list": "The shares who reply at random",
};
export type StudySetting = keyof typeof SETTINGS;

const NAMED = {
  model: "model",
  intensities: "kind of intensities",
  study: "study",
  rule: "rule",
  tactic: "tactic",
  person: "person",
};
export type NamedSetting = keyof typeof NAMED;

type Value = string | number | null;
type Found = { setting: StudySetting; found: Value };
type Limit = { limit: number };

const show = (value: Value) => (typeof value === "string" ? quote(value) : String(value));

export const LAB_ISSUES = {
  "study-count-out-of-range": ({ setting, found, least, most }: Found & { least: number; most: number }) =>
    `${SETTINGS[setting]} must be a whole number from ${least} to ${most}, not ${show(found)}.`,
  "study-share-out-of-range": ({ setting, found }: Found) =>
    `${SETTINGS[setting]} must be a number from 0 to 1, not ${show(found)}.`,
  "study-name-unknown": (facts: { setting: NamedSetting; found: Value; known: string[]; suggestion?: string }) =>
    `There is no ${NAMED[facts.setting]} ${show(facts.found)}.${didYouMean(facts.suggestion) || ` There are ${listOf(facts.known, 10)}.`}`,
  "study-list-empty": ({ setting }: { setting: StudySetting }) =>
    `${SETTINGS[setting]} must be a list of at least one.`,
  "study-seed-not-text": ({ found }: { found: Value }) => `The seed must be text, not ${show(found)}.`,
  "profile-too-large": ({ limit }: Limit) => `People × items must be at most ${limit}.`,
  "profile-too-many-gaps": ({ items, limit }: Limit & { items: number }) =>
    `Orders of gaps are drawn for at most ${items} items and ${limit} gaps in all. Ask for ratings as the intensities.`,
  "correlated-without-gaps": () => "The correlated model gives ratings, not gaps.",
  "parameter-of-other-model": ({ model, parameter }: { model: string; parameter: string }) =>
    `Only the ${model} model has a ${parameter}.`,
  "generator-options-with-problem": ({ names }: { names: string[] }) =>
    `Only generated profiles take ${listOf(names)}, and a problem was given.`,
  "study-without-people": () => "The problem has no people to study.",
  "capacity-for-whole-problem": () => "A whole problem keeps its own capacities.",
  "questions-with-exaggeration": () => "Study questions or exaggeration, not both at once.",
  "several-groups-studied": () =>
    "Set only one group apart: those who answer, those who use the trick or those who reply at random.",
  "replies-without-questions": () => "The trick, errors and random replies need a number of questions, not all.",
  "answers-are-no-ratings": ({ rule }: { rule: string }) =>
    `The rule ${rule} needs ratings, which answers do not give.`,
  "person-with-tested": () => "Name one person or say how many to test, not both.",
  "person-in-drawn-profiles": () => "One person can be named only in a whole problem, not in drawn profiles.",
  "too-many-trials": ({ limit }: Limit) => `Profiles × people tested × rules must be at most ${limit}.`,
  "false-reports-too-large": ({ gaps, limit }: Limit & { gaps: number }) =>
    `False reports would hold ${gaps} gaps, and the limit is ${limit}. Study smaller samples.`,
  "intensity-table-too-large": ({ cells, limit }: Limit & { cells: number }) =>
    `The table of s would have ${cells} cells, and the limit is ${limit}.`,
  "no-welfare-baseline": () => "Welfare is measured from random priority, which must be able to run.",
  "seats-cannot-be-dealt": ({ rule }: { rule: string }) =>
    `Nobody holds an item, so ${rule} starts from seats dealt at random. That needs a seat for everybody, and no short lists, pins or bans. Say what each person "holds", or leave this rule out.`,
  "chart-without-simulation": () => "The chart is drawn from what simulate resolves to.",
  "job-altered": () => "A job must be passed on as the study gave it to the runner.",
  "no-shards": () => "There are no shards to merge.",
  "shard-incomplete": (_: object, face) =>
    `It is not a whole shard, as ${face.name === "command" ? `${face.option("shard", "i/n")} prints` : "runShard gives"}.`,
  "shard-of-other-version": ({ made, version }: { made: string; version: string }) =>
    `It was made by keener ${made}, and this is ${version}.`,
  "shard-altered": () => "It has been changed since it was made.",
  "shard-differs": ({ first, differing }: { first: string; differing: string[] }) =>
    `It differs from ${first} in its ${listOf(differing)}.`,
  "shard-repeated": ({ index, earlier }: { index: number; earlier: string }) =>
    `It repeats shard ${index}, which ${earlier} holds.`,
  "shards-missing": ({ missing, count }: { missing: number[]; count: number }) =>
    `${countOf(missing.length, "shard is", "shards are")} missing of ${count}: ${listOf(missing.map(String), 20)}.`,
} satisfies Catalogue;

export const labIssue = /* @__PURE__ */ messagesOf(LAB_ISSUES);
