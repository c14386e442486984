import { quote } from "./words.ts";

export type OptionValue = string | number;

/** How one way of using keener names its own controls, so that each remedy can be followed as it is worded. */
export interface Face {
  name: "library" | "command" | "page";
  /** An option, by its name in the library, with or without a value to give it. */
  option(name: string, value?: OptionValue): string;
}

export const LIBRARY: Face = {
  name: "library",
  option: (name, value) => (value === undefined ? `the option ${name}` : `{ ${name}: ${JSON.stringify(value)} }`),
};

/** One word for a POSIX shell, whatever it holds. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

export const COMMAND: Face = {
  name: "command",
  option(name, value) {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === undefined ? flag : `${flag} ${shellWord(String(value))}`;
  },
};

/** A page, given the label of its control for each option. */
export function pageFace(labels: Readonly<Record<string, string>>): Face {
  return {
    name: "page",
    option(name, value) {
      const label = quote(labels[name] ?? name);
      return value === undefined ? label : `${label} set to ${quote(String(value))}`;
    },
  };
}
