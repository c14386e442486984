// What programs may rely on. A name is added to the fixture when it is released, and is never taken out.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../dist/index.js";
import { createProgram } from "../src/cli/program.ts";
import surface from "./fixtures/surface.json";

function flagsByCommand(command, path = command.name()) {
  const flags = command.options.flatMap(({ long, argChoices = [] }) => [
    long,
    ...argChoices.map((choice) => `${long}=${choice}`),
  ]);
  return Object.assign(
    { [path]: flags.sort() },
    ...command.commands.map((each) => flagsByCommand(each, `${path} ${each.name()}`)),
  );
}

test("the library exports exactly the listed values, rules and types", () => {
  const index = readFileSync(new URL("../src/index.ts", import.meta.url), "utf8");
  const names = Array.from(index.matchAll(/\{([^}]*)\}/g), ([, list]) => list.match(/\w+(?=,|\s*$)/g)).flat();
  expect(Object.keys(library).sort()).toEqual(surface.values);
  expect(names.filter((name) => !(name in library)).sort()).toEqual(surface.types);
  expect(library.RULE_NAMES).toEqual(surface.rules);
});

test("the command has exactly the listed subcommands and flags", async () => {
  expect(flagsByCommand(await createProgram())).toEqual(surface.commands);
});

test("the library's page names every exported value", () => {
  const page = readFileSync(new URL("../docs/library.md", import.meta.url), "utf8");
  expect(surface.values.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
