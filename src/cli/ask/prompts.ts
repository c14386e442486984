import { oneLine } from "../../messages/text.ts";

export interface Choice<Value> {
  value: Value;
  label: string;
  hint?: string;
}

/** All that an interview needs of a terminal. A prompt that the person cancels throws `Cancelled`. */
export interface Prompts {
  choose<Value>(message: string, choices: readonly Choice<Value>[]): Promise<Value>;
  chooseSeveral<Value>(message: string, choices: readonly Choice<Value>[]): Promise<Value[]>;
  /** Asks until `faultOf` finds nothing wrong with the trimmed text. */
  write(message: string, faultOf: (text: string) => string | undefined): Promise<string>;
  say(lines: readonly string[]): void;
  finish(message: string): void;
}

export class Cancelled extends Error {}

/** A longer list can be searched by typing. */
const MOST_UNSEARCHED = 12;

/** Prompts go to standard error, like all else that is not a result. */
export async function terminalPrompts(title: string): Promise<Prompts> {
  const clack = await import("@clack/prompts");
  const output = process.stderr;

  function given<Reply>(reply: Reply): Exclude<Reply, symbol> {
    if (clack.isCancel(reply)) throw new Cancelled();
    return reply as Exclude<Reply, symbol>;
  }

  const menu = (message: string, choices: readonly Choice<unknown>[]) => ({
    output,
    message: oneLine(message),
    options: choices.map(({ label, hint }, value) => ({ value, label: oneLine(label), hint: hint && oneLine(hint) })),
  });

  clack.intro(oneLine(title), { output });
  return {
    async choose(message, choices) {
      const options = menu(message, choices);
      if (choices.length <= MOST_UNSEARCHED) return choices[given(await clack.select(options))].value;
      const index = await clack.autocomplete({
        ...options,
        maxItems: MOST_UNSEARCHED,
        filter: (search, { label = "" }) => label.toLowerCase().includes(search.trim().toLowerCase()),
        validate: (value) => (value === undefined ? "Nothing matches. Delete some letters." : undefined),
      });
      return choices[given(index)].value;
    },
    async chooseSeveral(message, choices) {
      const indexes = given(await clack.multiselect({ ...menu(message, choices), required: false }));
      return indexes.toSorted((a, b) => a - b).map((index) => choices[index].value);
    },
    async write(message, faultOf) {
      const validate = (text = "") => faultOf(text.trim());
      return given(await clack.text({ output, message: oneLine(message), validate })).trim();
    },
    say: (lines) => clack.log.message(lines.map(oneLine), { output }),
    finish: (message) => clack.outro(oneLine(message), { output }),
  };
}
