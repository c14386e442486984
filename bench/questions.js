// What a few questions gain, how many it takes to reach the end, and how quickly each comes.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { allocate, nextQuestion } from "../dist/index.js";
import { answeredQuestions } from "./peers/inputs.js";
import { importSource, median, printTable, root, saved } from "./support.js";

const { createControl } = await importSource("src/base/control.ts");
const { range, sum } = await importSource("src/base/integers.ts");
const { createRandom } = await importSource("src/base/random.ts");
const { answerTruthfully } = await importSource("src/intensity/questions/respondent.ts");
const { countStrictRelations, sampleStrictRelation } = await importSource("src/intensity/theory/strict.ts");
const { createYardstick, welfareGain } = await importSource("src/lab/simulation/welfare.ts");
const { toAllocation } = await importSource("src/problem/allocation.ts");
const { compile } = await importSource("src/problem/compile.ts");

const SLICES = 100;
const RELATIONS = 500;
const ALL = Number.POSITIVE_INFINITY;
const TO_THE_END = Number.MAX_SAFE_INTEGER;

const mean = (numbers) => sum(numbers) / numbers.length;
const itemsOf = (count) => range(count).map((index) => `item ${index + 1}`);
const nameOf = (questions) => (questions === ALL ? "all" : questions);

/** The mean and the half-width of its 95% interval. */
function estimate(numbers, digits) {
  const centre = mean(numbers);
  const variance = sum(numbers.map((number) => (number - centre) ** 2)) / (numbers.length - 1);
  return `${centre.toFixed(digits)} ± ${(1.96 * Math.sqrt(variance / numbers.length)).toFixed(digits)}`;
}

function randomRatings(items, random) {
  return { ratings: Object.fromEntries(items.map((item) => [item, random.next()])) };
}

/** Slices of 120 people and 8 items, each with the measure of its true ratings. */
async function jesterSlices(folder) {
  const text = readFileSync(join(folder, "jester", "ratings-1200x40.csv"), "utf8");
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const slices = [];
  for (const slice of range(SLICES)) {
    const random = createRandom("slice", slice);
    const columns = random.shuffle(range(header.length).slice(1)).slice(0, 8);
    const people = random
      .shuffle([...rows])
      .slice(0, 120)
      .map((row) => ({
        id: row[0],
        ratings: Object.fromEntries(columns.map((column) => [header[column], Number(row[column])])),
      }));
    const truth = compile({ items: columns.map((column) => header[column]), people }, `slice ${slice}`);
    slices.push({ truth, yardstick: await createYardstick(truth, createControl()) });
  }
  return slices;
}

/** What each person's item is truly worth to them, when each answers `questionsOf(index)` questions. */
async function valuesWhenAsked({ truth, yardstick }, questionsOf) {
  const people = truth.document.people.map((person) => ({
    id: person.id,
    ...answerTruthfully(person, questionsOf(truth.personIndex.get(person.id))),
  }));
  const { assignment } = await allocate({ items: truth.document.items, people }, { seed: truth.seed });
  return yardstick.valuesOf(toAllocation(truth, assignment));
}

async function printGains(slices) {
  const rows = [];
  for (const questions of [0, 1, 2, 3, 5, 8, ALL]) {
    const gains = [];
    for (const slice of slices) {
      gains.push(100 * welfareGain(mean(await valuesWhenAsked(slice, () => questions)), slice.yardstick));
    }
    rows.push([nameOf(questions), estimate(gains, 1)]);
  }
  printTable(["questions a person", `% of the possible gain, over ${SLICES} Jester slices of 120 × 8`], rows);
}

async function printMixedPopulation(slices) {
  const rows = [];
  for (const questions of [5, ALL]) {
    const pairs = [];
    for (const slice of slices) {
      const answers = createRandom("half", slice.truth.seed).shuffle(range(120).map((index) => index < 60));
      const values = await valuesWhenAsked(slice, (index) => (answers[index] ? questions : 0));
      pairs.push([true, false].map((side) => mean(values.filter((_, index) => answers[index] === side))));
    }
    const means = [0, 1].map((side) => mean(pairs.map((pair) => pair[side])).toFixed(3));
    rows.push([
      nameOf(questions),
      ...means,
      estimate(
        pairs.map(([answered, ranked]) => answered - ranked),
        3,
      ),
    ]);
  }
  printTable(["questions put to half the people", "their mean rating", "that of the rest", "difference"], rows);
}

function printQuestionsToTheEnd() {
  const rows = [5, 6, 7].map((count) => {
    const random = createRandom("relations", count);
    const ranking = itemsOf(count);
    const asked = range(RELATIONS).map(() => {
      const gaps = sampleStrictRelation(count, random).map((span) => span.map((level) => ranking[level]));
      return answerTruthfully({ ranking, gaps }, TO_THE_END).answers.length;
    });
    const bound = Math.log2(Number(countStrictRelations(count)));
    return [count, estimate(asked, 1), bound.toFixed(1), `${(100 * (mean(asked) / bound - 1)).toFixed(0)}%`];
  });
  printTable(
    ["items", `questions to the end, over ${RELATIONS} strict relations`, "information bound", "excess"],
    rows,
  );
}

function millisecondsOf(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

function printLatency() {
  const rows = [8, 12, 100, 1000].map((count) => {
    const { ranking, answers } = answerTruthfully(randomRatings(itemsOf(count), createRandom("latency", count)), 200);
    const times = range(answers.length + 1).map((given) =>
      millisecondsOf(() => nextQuestion({ ranking, answers: answers.slice(0, given) })),
    );
    return [count, times.length, median(times).toFixed(1), Math.max(...times).toFixed(1)];
  });
  printTable(["items", "calls of nextQuestion", "median ms", "slowest ms"], rows);
}

function printAllocationTime() {
  const file = saved("answers.json", answeredQuestions(1200, 12, 5));
  const command = [join(root, "dist", "cli.cjs"), "allocate", file, "--json"];
  const times = range(3).map(() => millisecondsOf(() => execFileSync(process.execPath, command, { stdio: "pipe" })));
  printTable(
    ["whole process", "median s"],
    [["1,200 people with five answers each on 12 items", (median(times) / 1000).toFixed(2)]],
  );
}

export async function run() {
  printLatency();
  printAllocationTime();
  printQuestionsToTheEnd();
  if (!process.env.KEENER_DATA) {
    console.log("Skipped the welfare tables: KEENER_DATA does not name the folder of real preference files.\n");
    return;
  }
  const slices = await jesterSlices(process.env.KEENER_DATA);
  await printGains(slices);
  await printMixedPopulation(slices);
}
