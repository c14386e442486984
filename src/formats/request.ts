// Callers in plain JavaScript get no compiler's help, and a misspelt word must not pass for the default.
import { InputError } from "../base/errors.ts";
import { describeValue } from "../base/untrusted.ts";
import { aimedAt } from "./layout/hints.ts";
import { TABLE_KINDS } from "./layout/types.ts";
import { OPTION_WORDS, type ReadOptions, type Source } from "./options.ts";
import { giveUp, someOf } from "./reading-log.ts";

export function requireSource(source: Source): void {
  if (typeof source?.name !== "string" || !ArrayBuffer.isView(source.bytes)) {
    throw new InputError("A source is { name, bytes }, with the bytes in a Uint8Array.");
  }
}

export function requireKnownWords(options: ReadOptions): void {
  for (const option of Object.keys(OPTION_WORDS) as (keyof typeof OPTION_WORDS)[]) {
    const choices: readonly string[] = OPTION_WORDS[option];
    const given = [...TABLE_KINDS, "ignored" as const].flatMap((kind) => aimedAt(kind, options[option]));
    if (!given.every((word) => choices.includes(word))) {
      giveUp({ message: `The option ${option} must be one of ${someOf(choices)}.`, option, choices });
    }
  }
}

export function requireFormat(format: string, known: readonly string[]): void {
  if (!known.includes(format))
    throw new InputError(`The format must be one of ${someOf(known)}, not ${describeValue(format)}.`);
}
