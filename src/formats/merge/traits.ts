// What an entry says about who or what it is, in forms that can be compared.
import { fold, looseKey } from "../names.ts";
import { isEmail } from "../tables/vocabulary.ts";

/** A person or an item, from a file or from a round. An item's name is its title. */
export interface Described {
  id: string;
  name?: string | null;
  email?: string | null;
  /** Further ids: codes, usernames, other addresses. */
  aliases?: readonly (string | null | undefined)[];
  formerIds?: readonly string[];
  /** What the latest list calls it, where that could not become its id. */
  number?: string;
  row?: number;
}

export interface Traits {
  codes: string[];
  addresses: string[];
  names: string[];
  /** Codes that only count rows. */
  numbers: string[];
  /** Ids that could as well be names as codes, since nothing stands beside them. */
  words: string[];
}

/** A spreadsheet drops leading zeros, and some programs add ".0". */
export function codeKey(code: string): string {
  return /^0*(\d+)(?:\.0*)?$/.exec(code)?.[1] ?? looseKey(code);
}

/** The same for "Okafor, Ada" as for "Ada Okafor". */
export function nameKey(name: string): string {
  const halves = name.split(", ");
  return looseKey(halves.length === 2 ? `${halves[1]} ${halves[0]}` : name);
}

/** A department's lists often hold the username with which an address starts. */
export function usernameIn(address: string): string {
  return address.slice(0, address.indexOf("@"));
}

export function looksLikeCode(id: string): boolean {
  return /\d/.test(id) && !id.includes(" ");
}

/** Tells a row's number from a student's: it is small, and those beside it start at about 1. */
export function counterTest(entries: readonly Pick<Described, "id" | "aliases">[]): (id: string) => boolean {
  const countIn = (id?: string | null) => (id && /^\d+(?:\.0*)?$/.test(id) ? Number(id) : Infinity);
  const starts = entries.some(({ id, aliases = [] }) => countIn(id) <= 2 || aliases.some((code) => countIn(code) <= 2));
  const largest = starts ? 3 * entries.length + 10 : -1;
  return (id) => countIn(id) <= largest;
}

/** "P1 - Bridges" and "Bridges (P1)" are a code and a title. */
export function splitTitle(text: string): { code: string; title: string } | undefined {
  const [, before, rest] = /^(\p{L}{0,8}-?\d[\w.-]{0,12}?)(?: [-–—] |[:.)] )(.+)$/u.exec(text) ?? [];
  const [, start, after] = (!before && /^(.+) [([](\p{L}{1,8}-?\d[\w.-]{0,12})[)\]]$/u.exec(text)) || [];
  return before ? { code: before, title: rest } : after ? { code: after, title: start } : undefined;
}

export function traitsOf(entries: readonly Described[], kind: "person" | "item"): Traits[] {
  const isCount = counterTest(entries);
  return entries.map(({ id, name, email, aliases = [], formerIds = [], number }) => {
    const traits: Traits = { codes: [], addresses: [], names: [], numbers: [], words: [] };
    const add = (keys: string[], key: string) => keys.includes(key) || keys.push(key);
    if (name) add(traits.names, nameKey(name));
    if (email) add(traits.addresses, email.toLowerCase());
    if (number) add(/^\d+$/.test(number) ? traits.numbers : traits.codes, codeKey(number));
    for (const text of [id, ...aliases, ...formerIds]) {
      if (!text || text === name) continue;
      const parts = kind === "item" ? splitTitle(text) : undefined;
      const code = parts?.code ?? text;
      if (parts) add(traits.names, nameKey(parts.title));
      if (isEmail(code)) add(traits.addresses, code.toLowerCase());
      else if (isCount(code)) add(traits.numbers, codeKey(code));
      else if (looksLikeCode(code) || ((name || email) && !code.includes(" "))) add(traits.codes, codeKey(code));
      else if (!traits.names.includes(nameKey(code))) add(traits.words, nameKey(code));
    }
    return traits;
  });
}

/** Every key under which another entry could agree with this one. */
export function keysOf({ codes, addresses, names, numbers, words }: Traits): string[] {
  return [...codes, ...addresses, ...addresses.map(usernameIn), ...names, ...numbers, ...words];
}

type Agreement = "agrees" | "differs" | "silent";

/** How two entries compare. Names that are `alike` neither agree nor differ. */
export interface Likeness {
  code: Agreement;
  address: Agreement;
  name: Agreement | "alike";
  number: Agreement;
  /** The names differ, but in part, as after a marriage. */
  namesOverlap: boolean;
  /** Each has a code, if not of one pattern. */
  haveCodes: boolean;
}

const meet = (these: readonly string[], those: readonly string[]) => these.some((key) => those.includes(key));

/** A username beside a student number is no disagreement: only codes of one pattern can differ. */
const patternOf = (code: string) => code.replace(/\d+/g, "9").replace(/\p{L}+/gu, "a");

function wordsOf(name: string): string[] {
  return (fold(name).match(/\p{L}+|\d+/gu) ?? []).slice(0, 12);
}

/** "Ben", "B. Okafor" and "Okafor, Benjamin" may be one person. "Ada Okafor" is his sister, on a parent's address. */
export function areAlike(one: string, other: string): boolean {
  const [fewer, more] = [one, other].map(wordsOf).sort((a, b) => a.length - b.length);
  const isLike = (word: string, each: string) =>
    /\d/.test(word + each) ? word === each : each.startsWith(word.slice(0, 3)) || word.startsWith(each);
  return fewer.every((word) => more.some((each) => isLike(word, each)));
}

function overlap(one: string, other: string): boolean {
  const [these, those] = [one, other].map(wordsOf);
  const isNumbered = /\d/.test(one + other);
  return !isNumbered && 2 * these.filter((word) => those.includes(word)).length >= Math.max(these.length, those.length);
}

export function compare(one: Traits, other: Traits): Likeness {
  const eitherWay = (test: (a: Traits, b: Traits) => boolean) => test(one, other) || test(other, one);
  const verdict = (agrees: boolean, differs: boolean) => (agrees ? "agrees" : differs ? "differs" : "silent");
  const bothHave = (trait: keyof Traits) => one[trait].length > 0 && other[trait].length > 0;
  const isUsername = (a: Traits, b: Traits) =>
    a.addresses.length === 0 && meet([...a.codes, ...a.words], b.addresses.map(usernameIn));
  const name = verdict(
    eitherWay((a, b) => meet(a.names, b.names) || meet(a.words, b.names) || meet(a.codes, b.names)),
    bothHave("names"),
  );
  return {
    code: verdict(
      meet([...one.codes, ...one.words], [...other.codes, ...other.words]),
      meet(one.codes.map(patternOf), other.codes.map(patternOf)) ||
        (bothHave("words") && bothHave("addresses") && one.codes.length + other.codes.length === 0),
    ),
    address: verdict(meet(one.addresses, other.addresses) || eitherWay(isUsername), bothHave("addresses")),
    name: name === "differs" && areAlike(one.names[0], other.names[0]) ? "alike" : name,
    namesOverlap: name === "differs" && overlap(one.names[0], other.names[0]),
    haveCodes: bothHave("codes"),
    number: verdict(
      eitherWay((a, b) => meet(a.numbers, b.numbers) || meet(a.numbers, b.codes)),
      bothHave("numbers"),
    ),
  };
}
