import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { keener } from "./support/cli.ts";
import { dataPath, describeWithData } from "./support/data.ts";

const json = (...args) => JSON.parse(keener([...args, "--json"]).stdout);
const placed = ({ assignment }) => assignment.filter(({ item }) => item !== null);

const WPI = dataPath("wpi/2017-2018/student_preference.csv");
const WPI_FLAGS = [
  "--values",
  "ratings",
  "--unacceptable",
  "0",
  "--items",
  dataPath("wpi/2017-2018/project_capacity.csv"),
];
const CERTIFIED = { search: "found", paretoEfficient: "yes", intensityEfficient: "yes", inversions: 0 };

describeWithData("real preference files", () => {
  test.each([
    ["glasgow/00038-00000001.soi", 35],
    ["glasgow/00038-00000003.soi", 32],
    ["glasgow/00038-00000004.soi", 34],
    ["glasgow/00038-00000006.soi", 38],
    ["glasgow/00038-00000007.soi", 51],
    ["preflib/00009-00000001.soc", 146],
    ["preflib/00032-00000004.toc", 15],
    ["preflib/00032-00000004.toi", 15],
    ["preflib/00039-00000001.cat", 31],
    ["jester/ratings-120x8.csv", 120, "--values", "ratings"],
    ["jester/ratings-1200x40.csv", 1200, "--values", "ratings"],
    ["wpi/2017-2018/student_preference.csv", 928, ...WPI_FLAGS],
  ])("%s is certified, with all %i placed", (file, people, ...flags) => {
    const result = json("allocate", dataPath(file), ...flags);
    expect(result).toMatchObject(CERTIFIED);
    expect([result.assignment.length, placed(result).length]).toEqual([people, people]);
  });

  test("positional gives 885 of WPI's students a top-rated centre", () => {
    const ratings = new Map(json("read", WPI, ...WPI_FLAGS).people.map(({ id, ratings }) => [id, ratings]));
    const result = json("allocate", WPI, ...WPI_FLAGS, "--rule", "positional");
    expect(placed(result).filter(({ person, item }) => ratings.get(person)[item] === 1)).toHaveLength(885);
  });

  test.each([
    ...[4, 6, 7].map((year) =>
      [".soi", "-items.csv", "-groups.csv"].map((end) => `glasgow/00038-0000000${year}${end}`),
    ),
    ["students", "projects", "supervisors"].map((name) => `matching-tutorial/${name}.csv`),
  ])("%s is certified within its supervisors' limits", (people, items, groups) => {
    const result = json("allocate", dataPath(people), "--items", dataPath(items), "--groups", dataPath(groups));
    expect(result).toMatchObject(CERTIFIED);
    const rows = (file) =>
      readFileSync(dataPath(file), "utf8")
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => line.split(","));
    const supervisorOf = new Map(rows(items).map(([item, , supervisor]) => [item, supervisor]));
    const loads = rows(groups).map(([name, limit]) => ({
      load: placed(result).filter(({ item }) => supervisorOf.get(item) === name).length,
      limit: Number(limit),
    }));
    expect(loads.filter(({ load, limit }) => load > limit)).toEqual([]);
    expect(loads.reduce((total, { load }) => total + load, 0)).toBe(placed(result).length);
  });
});
