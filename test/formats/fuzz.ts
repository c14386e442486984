import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { InputError } from "../../src/base/errors.ts";
import { createRandom } from "../../src/base/random.ts";
import { readAllocation } from "../../src/formats/read-allocation.ts";
import { readProblem } from "../../src/formats/read-problem.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../src/formats/side-tables.ts";
import { validateProblem } from "../../src/problem/validation/validate.ts";

const DOCUMENT = {
  items: ["Bridges", { id: "Robots", capacity: 2, groups: { Ng: 0.5 } }, "Tides"],
  people: [
    { id: "s01", ranking: ["Bridges", "Robots"], gaps: [["Bridges", "Robots"]] },
    { id: "s02", name: "Bo", ratings: { Bridges: 9, Tides: 0 } },
    { id: "s03", ranking: [["Tides", "Robots"]], answers: [] },
  ],
  groups: [{ id: "Ng", capacity: 1 }],
  pins: [{ person: "s01", item: "Tides" }],
  roster: ["s04"],
};
const PROBLEMS = {
  "problem.json": JSON.stringify(DOCUMENT, null, 1),
  "votes.toi": "# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Bridges\n# ALTERNATIVE NAME 2: Robots\n2: 1,2\n1: {1,2}\n",
  "long.csv": "person,item,rank\ns01,Bridges,1\ns01,Robots,2\ns02,Robots,1\n",
  "grid.csv": "person;Bridges;Robots;holds\ns01;1,5;0;Robots\ns02;;2;\n",
};
const SIDES = {
  items: "item,code,capacity,min,mayClose,group\nBridges,A1,2,1,yes,Ng: 1/2\nRobots,A5,1,,,Ng\nTides,A6,0,,,\n",
  groups: "group,capacity\nNg,2\n",
  pins: "person,item\ns01,Bridges\n",
  bans: "person,item\ns02,Robots\n",
  roster: "id,name,email\ns01,Al,s01@example.org\ns09,Jo,s09@example.org\n",
};
const RESULT = '{"assignment": [{"person": "s01", "item": "Tides"}], "unanswered": []}';
const OPTIONS = {
  values: ["ranks", "ratings", "ratings", "items", "ticks"],
  unlisted: ["last"],
  unacceptable: [0, "No", ""],
  scale: ["Yes,No", ""],
  capacity: [0, 3],
  idColumn: ["A", "2", "email", ""],
  choiceColumns: ["B:D", "Put", "Z:A", "1,1", ","],
  repeats: ["first", "last"],
  dateOrder: ["dmy", "mdy"],
  decimal: ["comma"],
  encoding: ["latin2", "utf-16le"],
  sheet: ["1", "Form1"],
  role: [
    "B=choice",
    "A=ignored",
    "B:D=value",
    "C=list",
    "B=item",
    "none=id",
    "C=id",
    "B=value Tides",
    "items:C=title",
    "=",
  ],
  headerRow: ["none", "2", "1-2", "1-3"],
  orientation: ["columns"],
  means: ["Bridges=nothing", "1=Robots", "0=itself"],
  skipRows: ["2", "2,3,4,5", "none"],
};
const WORDS =
  `, ; " ' [ ] { } : = - / # < > & @ \\ 0 -1 0.5 1e308 -1e308 5e-324 99999999999 NaN null true [] {} "" __proto__
  constructor person item Email Timestamp Total 1st choice é 😀 \ufeff \0 \ud800 31/12/2026 XFD9`.split(/[ \n]+/);

function mutateText(text, random, pick) {
  const tokens = text.split(/([,;:\n"<> ])/);
  const at = random.below(tokens.length);
  const length = 1 + random.below(pick([1, 3, 30]));
  const word = pick([...WORDS, "\n", "\t", " ", ""]);
  pick([
    () => tokens.splice(at, 1, word),
    () => tokens.splice(at, 0, word),
    () => tokens.splice(at, 1, pick(tokens)),
    () => tokens.splice(at, length),
    () => tokens.splice(at),
    () => tokens.splice(0, at),
    () => tokens.splice(at, 0, word.repeat(pick([40, 20_000]))),
    () =>
      tokens.splice(
        at,
        0,
        tokens
          .slice(at, at + length)
          .join("")
          .repeat(pick([1, 1, 300])),
      ),
  ])();
  return tokens.join("");
}

/** Keeps JSON well formed, so that the change reaches what lies behind the parser. */
function mutateValue(value, random, pick) {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random.below(6) === 0)
    return pick([null, 0, -1, 1e308, 5e-324, "", "Tides", "__proto__", true, [], {}, [value]]);
  const key = pick(keys);
  return Object.assign(structuredClone(value), { [key]: mutateValue(value[key], random, pick) });
}

function mutate({ name, bytes }, random, pick) {
  const inText = (before) => strToU8(mutateText(strFromU8(before), random, pick));
  if (random.below(10) === 0 && bytes.length > 0) {
    return { name, bytes: Uint8Array.from(bytes).with(random.below(bytes.length), random.below(256)) };
  }
  try {
    if (name.endsWith(".xlsx")) {
      const parts = unzipSync(bytes);
      const part = pick(Object.keys(parts));
      return { name, bytes: zipSync({ ...parts, [part]: inText(parts[part]) }, { mtime: "2000-01-01" }) };
    }
    if (name.endsWith(".json") && random.below(3) > 0) {
      return { name, bytes: strToU8(JSON.stringify(mutateValue(JSON.parse(strFromU8(bytes)), random, pick))) };
    }
  } catch {
    // An earlier change broke the format, so this one is made to the text.
  }
  return { name, bytes: inText(bytes) };
}

const readPins = (source) => readPairs(source, "pins");
const readBans = (source) => readPairs(source, "bans");

/** Makes a function that spoils samples by a seed and reads them. It throws unless it gets a value or an InputError. */
export function createFuzzer(formsFolder) {
  const asSource = ([name, text]) => ({ name, bytes: strToU8(text) });
  const forms = readdirSync(formsFolder).sort();
  const own = Object.entries(PROBLEMS).map(asSource);
  const samples = [...forms.map((name) => ({ name, bytes: readFileSync(join(formsFolder, name)) })), ...own, ...own];

  return async function fuzz(seed) {
    const random = createRandom("fuzz", seed);
    const pick = (list) => list[random.below(list.length)];
    const spoilt = (source, times) => (times > 0 ? spoilt(mutate(source, random, pick), times - 1) : source);
    const some = (record, make) =>
      Object.fromEntries(
        Object.entries(record).flatMap((entry) => (random.below(10) === 0 ? [[entry[0], make(entry)]] : [])),
      );
    const options = some(OPTIONS, ([, values]) => pick(values));
    const sides = some(SIDES, (side) => spoilt(asSource(side), random.below(2)));
    const side = () => spoilt(asSource(pick([...Object.entries(SIDES), ["result.json", RESULT]])), 1 + random.below(4));
    try {
      if (random.below(5) === 0) {
        await pick([
          readItems,
          readGroups,
          readPins,
          readBans,
          readRoster,
          (source) => readAllocation(source, DOCUMENT),
        ])(side());
        return "read";
      }
      const { document } = await readProblem(spoilt(pick(samples), random.below(5)), { ...options, ...sides });
      try {
        validateProblem(document);
      } catch (cause) {
        throw new Error("The reader gave an invalid document.", { cause });
      }
      return "read";
    } catch (error) {
      if (error instanceof InputError && error.issues.every(({ file, message }) => file && message)) return "refused";
      throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
    }
  };
}
