import type { Command } from "commander";
import { profileLines } from "../../formats/write/notation.ts";
import { type IntensityTable, intensityTable } from "../../lab/paper/intensity-table.ts";
import { withStatedGaps } from "../../lab/profiles/statements.ts";
import { oneLine, sectionsText } from "../../messages/text.ts";
import { actOnProfile } from "./profile-command.ts";
import { figureTable } from "./simulation-text.ts";

/** A row for each pair of items and a column for each person, as in the paper. */
function rowsOf({ items, people }: IntensityTable) {
  const pairs = items.flatMap((a, row) =>
    items.flatMap((b, column) =>
      column > row ? [[`s(${a},${b})`, ...people.map(({ values }) => values[row][column])]] : [],
    ),
  );
  return [["Pair", ...people.map(({ person }) => person)], ...pairs];
}

export function defineProfile(lab: Command): void {
  const command = lab.command("profile").description("print a profile in the paper's notation, with its table of s");
  actOnProfile(
    command,
    (document) => ({ notation: profileLines(withStatedGaps(document)), ...intensityTable(document) }),
    (found) =>
      sectionsText([
        { heading: "The profile", lines: found.notation },
        {
          heading: `Each person's s, on the ${found.scale} scale`,
          lines: figureTable(rowsOf(found).map((row) => row.map((cell) => oneLine(String(cell ?? "-"))))),
        },
      ]),
    (found) => [{ name: `s, on the ${found.scale} scale`, rows: rowsOf(found) }],
  );
}
