import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { readProblem } from "../../src/formats/read-problem.ts";

export const source = (content, name = "in.csv") => ({
  name,
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
});

export const fixture = (name) => source(readFileSync(new URL(`../fixtures/forms/${name}`, import.meta.url)), name);

export const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

const SIDES = ["items", "groups", "pins", "bans", "roster"];

/** Reads text, lines or a source. A side file may be given as its text. */
export function read(input, options = {}) {
  const sides = SIDES.filter((kind) => typeof options[kind] === "string");
  return readProblem(input.bytes ? input : source(Array.isArray(input) ? input.join("\n") : input), {
    ...options,
    ...Object.fromEntries(sides.map((kind) => [kind, source(options[kind], `${kind}.csv`)])),
  });
}

/** Such as "ann: a > b=c | bob: a:9 b:2". */
export function spell({ people }) {
  const said = ({ ranking, ratings }) =>
    ratings
      ? Object.entries(ratings)
          .map(([item, rating]) => `${item}:${rating}`)
          .join(" ")
      : ranking.map((level) => [level].flat().join("=")).join(" > ");
  return people.map((person) => `${person.id}: ${said(person)}`.trim()).join(" | ");
}

/** The issues with which a promise must fail. */
export async function issuesOf(promise) {
  const error = await promise.then(
    (value) => value,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.issues;
}
