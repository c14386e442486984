import type { Issue } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { nameIssue } from "../messages/issues/names.ts";

const NOT_ASCII = /[^ -~]/;

/** Lower case, without accents or typographic forms. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐-―−]/g, "-");
}

/** Equal for two spellings that differ only in case, accents, spacing or a closing full stop. */
export function looseKey(name: string): string {
  return fold(name)
    .replace(/\s+/g, " ")
    .trim()
    .replace(/(?<=\p{L})\.$/u, "");
}

/** Sorts "Room 2" before "Room 10", the same in every locale. */
export function inNaturalOrder(names: Iterable<string>): string[] {
  const keyed = Array.from(names, (name) => ({
    name,
    key: `${fold(name).replace(/\d+/g, (digits) => digits.padStart(16, "0"))}\0${name}`,
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}

const MOST_SUGGESTIONS = 50;
const CLASH = null;

/** Finds the id that a user's spelling, or another name for the same thing, stands for. */
export class NameIndex {
  readonly ids: ReadonlySet<string>;
  private readonly aliases = new Map<string, string | typeof CLASH>();
  private readonly suggestions = new Map<string, string | undefined>();
  private looseIds?: Map<string, string | typeof CLASH>;

  constructor(ids: Iterable<string>) {
    this.ids = new Set(ids);
  }

  /** An alias that two ids share names neither. */
  alias(name: string | undefined, id: string): void {
    if (name) claim(this.aliases, looseKey(name), id);
  }

  find(name: string): string | undefined {
    if (this.ids.has(name)) return name;
    if (!this.looseIds) {
      this.looseIds = new Map();
      for (const id of this.ids) claim(this.looseIds, looseKey(id), id);
    }
    const key = looseKey(name);
    return (this.looseIds.has(key) ? this.looseIds : this.aliases).get(key) ?? undefined;
  }

  /** The issue for a name that `find` does not know. */
  unknown(kind: "item" | "person" | "group", name: string): Issue {
    if (!this.suggestions.has(name) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(name, nearest(name, this.ids));
    }
    const named = { [kind]: name } as Record<typeof kind, string>;
    return nameIssue(`unknown-${kind}`, { ...named, suggestion: this.suggestions.get(name) });
  }
}

function claim(names: Map<string, string | typeof CLASH>, key: string, id: string): void {
  names.set(key, names.has(key) && names.get(key) !== id ? CLASH : id);
}
