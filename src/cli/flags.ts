import { type Command, InvalidArgumentError } from "commander";
import type { ControlOptions } from "../base/control.ts";
import { progressPrinter } from "./terminal.ts";
import { timeLimitOf } from "./time-limit.ts";

export function parseNumber(text: string): number {
  const number = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isFinite(number)) throw new InvalidArgumentError("It must be a number.");
  return number;
}

function parseAmount(text: string): number {
  const number = parseNumber(text);
  if (number < 0) throw new InvalidArgumentError("It must not be negative.");
  return number;
}

export function parseCount(text: string): number {
  const number = parseAmount(text);
  if (!Number.isSafeInteger(number)) throw new InvalidArgumentError("It must be a whole number.");
  return number;
}

/** A flag may be repeated as well as hold a list. */
export function parseList<Entry>(parseEntry: (text: string) => Entry) {
  return (text: string, earlier: Entry[] = []) => [...earlier, ...text.split(",").map((one) => parseEntry(one.trim()))];
}

export interface EffortFlags {
  effort?: number;
  timeLimit?: number;
}

export function withEffortFlags(command: Command): Command {
  return command
    .option("--effort <times>", "search this many times as long before giving up (default: 1)", parseAmount)
    .option("--time-limit <seconds>", "stop searching after this long; the result may then vary", parseAmount);
}

export function controlFrom({ effort, timeLimit }: EffortFlags): ControlOptions {
  return {
    effort,
    finishEarly: timeLimit === undefined ? undefined : timeLimitOf(timeLimit),
    onProgress: progressPrinter(),
  };
}
