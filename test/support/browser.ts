import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { describe, test } from "vitest";
import { LONG } from "./scale.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const NO_BACKGROUND_NETWORKING = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = (process.env.KEENER_CHROMIUM ? [process.env.KEENER_CHROMIUM] : onPath).find(existsSync);

export const launchBrowser = () => chromium.launch({ executablePath, args: NO_BACKGROUND_NETWORKING });

/** For tests in Chromium. Without it they are skipped aloud, or fail if KEENER_REQUIRE_ALL is 1. */
export function describeWithBrowser(name, tests, options = {}) {
  if (executablePath) return describe(name, options, tests);
  const reason = "Chromium is not on PATH, or not where KEENER_CHROMIUM says.";
  if (process.env.KEENER_REQUIRE_ALL === "1") {
    return test(name, () => {
      throw new Error(reason);
    });
  }
  process.stderr.write(`Skipped "${name}": ${reason}\n`);
  return describe.skip(name, tests);
}

/** A long walk through the pages, which runs only at full scale. */
export const describeLongWalk = (name, tests) => describeWithBrowser(name, tests, LONG);
