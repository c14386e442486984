import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

// Top to bottom, as in docs/architecture.md.
const ROWS = [
  ["cli"],
  ["server", "web"],
  ["api", "threads"],
  ["round"],
  ["index.ts"],
  ["lab"],
  ["formats"],
  ["report"],
  ["explain"],
  ["rules"],
  ["audit"],
  ["problem"],
  ["intensity"],
  ["solvers"],
  ["base"],
  ["messages"],
];

const partOf = (path) => path.split("/")[0];
const rowOf = (path) => ROWS.findIndex((row) => row.includes(partOf(path)));
const isLibrary = (path) => rowOf(path) >= rowOf("round");

const src = new URL("../src/", import.meta.url);
const files = readdirSync(src, { recursive: true })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => ({ path: path.replaceAll("\\", "/"), text: readFileSync(new URL(path, src), "utf8") }));
const imports = files.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm), ([, name]) => ({ path, name })),
);

test("every file belongs to a row", () => {
  expect(files.map(({ path }) => path).filter((path) => rowOf(path) < 0)).toEqual([]);
});

test("a folder imports only from rows below its own", () => {
  const local = imports
    .filter(({ name }) => name.startsWith(".") && !/\/(package\.json$|examples\/)/.test(name))
    .map(({ path, name }) => ({ path, target: posix.join(posix.dirname(path), name) }));
  expect(local.length).toBeGreaterThan(files.length);
  expect(local.filter(({ path, target }) => partOf(target) !== partOf(path) && rowOf(target) <= rowOf(path))).toEqual(
    [],
  );
});

test("the library touches no file, process, clock or unseeded randomness", () => {
  expect(imports.filter(({ path, name }) => isLibrary(path) && name.startsWith("node:"))).toEqual([]);
  const impure = /\b(Math\.random|Date\.now|new Date\(\)|performance\.now|process\.\w|Buffer\.\w|console\.\w)/;
  expect(files.filter(({ path, text }) => isLibrary(path) && impure.test(text)).map(({ path }) => path)).toEqual([]);
});

test("extraction, and what it shares with detection, takes nothing from detection", () => {
  const below = imports.filter(({ path }) => /^formats\/(?:extract|words|layout|tables|other-files)\b/.test(path));
  expect(below.length).toBeGreaterThan(100);
  expect(below.filter(({ name }) => name.includes("/detect/"))).toEqual([]);
});
