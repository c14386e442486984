import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../base/errors.ts";
import { writeWhole } from "../files.ts";
import { printNote } from "../terminal.ts";

function run(file: string): void {
  if (!/\.html?$/i.test(file)) throw new InputError([{ file, message: "The page's name must end in .html." }]);
  writeWhole(file, readFileSync(new URL("keener.html", import.meta.url)));
  printNote(`Wrote ${file}. Open it in a browser, or pass it on: it needs nothing else, and sends nothing anywhere.`);
}

export function define(program: Command): void {
  program
    .command("page")
    .description("write the one-file page, which does the whole job in a browser with nothing installed")
    .argument("[file]", "where to write it", "keener.html")
    .action(run);
}
