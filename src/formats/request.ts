// Callers in plain JavaScript get no compiler's help, and a misspelt word must not pass for the default.
import { InputError } from "../base/errors.ts";
import { describeValue } from "../base/untrusted.ts";
import { writingIssue } from "../messages/issues/writing.ts";
import { aimedAt, REPEATS_OF } from "./layout/hints.ts";
import { TABLE_KINDS } from "./layout/types.ts";
import { OPTION_WORDS, type ReadOptions, type Source } from "./options.ts";
import { giveUp } from "./reading-log.ts";

export function requireSource(source: Source): void {
  if (typeof source?.name !== "string" || !ArrayBuffer.isView(source.bytes)) {
    throw new InputError([writingIssue("source-malformed", {})]);
  }
}

export function requireKnownWords(options: ReadOptions): void {
  for (const option of Object.keys(OPTION_WORDS) as (keyof typeof OPTION_WORDS)[]) {
    const choices: readonly string[] = OPTION_WORDS[option];
    const given = [...TABLE_KINDS, "ignored" as const].flatMap((kind) => aimedAt(kind, options[option]));
    if (!given.every((word) => choices.includes(word) || (option === "repeats" && REPEATS_OF.test(word)))) {
      giveUp({ ...writingIssue("unknown-option-word", { option, choices }), option });
    }
  }
}

export function requireFormat(format: string, known: readonly string[]): void {
  if (!known.includes(format))
    throw new InputError([writingIssue("unknown-format", { known, found: describeValue(format) })]);
}
