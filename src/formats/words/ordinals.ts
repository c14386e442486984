import { allDistinct, bestOf, narrowed } from "../../base/collections.ts";
import { fold } from "../names.ts";

/** First to tenth in English, German, French, Spanish, Portuguese, Italian, Dutch and Swedish, and fewer in others, folded. */
const ORDINAL_WORDS = [
  "first|top|erst(?:e[rs]?)?|premiere?|primer[ao]?|primeir[ao]|prim[ao]|eerste|forsta|f[oø]rste|pierwsz[ay]|перв(?:ыи|ая)",
  "second[aeo]?|zweit(?:e[rs]?)?|deuxieme|segund[ao]|tweede|andra|andre|andet|drug[ai]|втор(?:ои|ая)",
  "third|dritt(?:e[rs]?)?|troisieme|tercer[ao]?|terceir[ao]|terz[ao]|derde|tredje|trzeci[a]?|трет(?:ии|ья)",
  "fourth|viert(?:e[rs]?)?|quatrieme|[cq]uart[ao]|vierde|fjarde",
  "fifth|funft(?:e[rs]?)?|cinquieme|quint[ao]|vijfde|femte",
  "sixth|sechst(?:e[rs]?)?|sixieme|se[xs]t[ao]|zesde|sjatte",
  "seventh|siebt(?:e[rs]?)?|septieme|se[pt]?tim[ao]|zevende",
  "eighth|acht(?:e[rs]?)|huitieme|o[cit]tav[ao]|achtste",
  "ninth|neunt(?:e[rs]?)?|neuvieme|noven[ao]|non[ao]|negende",
  "tenth|zehnt(?:e[rs]?)?|dixieme|decim[ao]|tiende",
  "eleventh",
  "twelfth",
];
const CARDINAL_WORDS = "one two three four five six seven eight nine ten".split(" ");
const HAN_DIGITS = "一二三四五六七八九十";

const CHOICE = `(?:choices?|pref(?:eren[a-z]{2,4}|erred)?|rank(?:ing)?|priorit[a-z]{1,4}|prio|prioridad|pick|wish|favou?rite|wahl|wunsch|\
rang(?:folge)?|praferenz|choix|v(?:oe|œ)u|classement|eleccion|clasificacion|scelta|escolha|keuze|voorkeur|(?:hands)?valg?|valinta|wybor|выбор|\
toive|onske|volba|tercih|pilihan|valasztas|preferinta|izbor|επιλογη|вибір|приоритет)`;
/** "Option 1" is as likely the name of an item, but "1st option" is not. */
const AFTER_ORDINAL = `(?:${CHOICE}|op[ctz][ia]one?|opcao|alternativ[ea]?|place|platz|lugar)`;
const ORDINAL = `(\\d{1,3}(?:st|nd|rd|th|er|ere|re|eme|e|ra|da|ro|do|ta|ste|de|a|o|:[ae]|\\.?[°ao])|${ORDINAL_WORDS.join("|")})`;
const START = "(?<![a-zа-я0-9])";
const END = "(?![a-zа-я0-9])";

/** A longer number is as likely a year, as in "Choice 2026". */
export const HIGHEST_PHRASED = 999;

/** The surest wording comes first. */
const CHOICE_PHRASES = [
  `${START}${ORDINAL}[ -]?(?:[a-z]+ )?${AFTER_ORDINAL}${END}`,
  `${START}${CHOICE}[ .:#(-]{0,3}(?:(?:no|nr|n°|number)\\.? ?)?(\\d{1,3}|(?:${CARDINAL_WORDS.join("|")}))${END}(?! ?(?:-|=|to|is) ?[\\da-z])`,
  `${START}(\\d{1,3})\\.? ?${CHOICE}${END}`,
  `第 ?(\\d{1,3}|[${HAN_DIGITS}]) ?(?:希望|志望|志愿|志願|选择|選擇|位)`,
  "(\\d{1,3}) ?(?:지망|순위)",
  `^${ORDINAL}$`,
].map((pattern) => new RegExp(pattern, "g"));

/** "Your top 3 choices" counts the choices, and names none of them. */
const HOW_MANY = new RegExp(`\\btop (?:\\d+|${CARDINAL_WORDS.slice(1).join("|")})\\b`, "g");

/** Spares most headers the patterns above, which are slow to compile. */
const ANY_NUMBER = new RegExp(`\\d|第|${START}(?:${[...ORDINAL_WORDS, ...CARDINAL_WORDS].join("|")})`);

/** Every phrase but a lone ordinal holds one of these. */
const ANY_NOUN = new RegExp(`${AFTER_ORDINAL}|第|지망|순위`);

const ORDINAL_PATTERNS = ORDINAL_WORDS.map((words) => new RegExp(`^(?:${words})$`));

function numberOf(word: string): number {
  if (/^\d/.test(word)) return Number.parseInt(word, 10);
  const places = [ORDINAL_PATTERNS.findIndex((pattern) => pattern.test(word)), CARDINAL_WORDS.indexOf(word)];
  return 1 + Math.max(...places, HAN_DIGITS.indexOf(word));
}

export interface ChoicePhrase {
  rank: number;
  /** The text without its rank, which the columns of one question share. */
  stem: string;
  /** What the text says besides the phrase. */
  rest: string;
}

/** Finds "2nd choice", "Rank 2", "Zweitwunsch" and the like in a text. */
export function choicePhrase(text: string): ChoicePhrase | undefined {
  // Classes are called 3A, while "3a" is an ordinal. A bare code is spared the patterns.
  if (/^(?:\d+[A-Z]|[a-zA-Z]?\d+)$/.test(text)) return undefined;
  const folded = fold(text.slice(-300)).replaceAll("_", " ").replace(HOW_MANY, "…");
  if (!ANY_NUMBER.test(folded)) return undefined;
  for (const pattern of ANY_NOUN.test(folded) ? CHOICE_PHRASES : CHOICE_PHRASES.slice(-1)) {
    // matchAll copies its pattern, which costs far more than a search.
    if (folded.search(pattern) < 0) continue;
    // "If your 1st choice is full, what is your 2nd choice?" asks for the later one, but brackets only remark.
    const matches = narrowed([...folded.matchAll(pattern)], [({ index }) => !/\([^)]*$/.test(folded.slice(0, index))]);
    const match = bestOf(matches, ([, number]) => numberOf(number));
    if (!match) continue;
    const [before, after] = [folded.slice(0, match.index), folded.slice(match.index + match[0].length)];
    const stem = `${before}${match[0].replace(match[1], "#")}${after}`.replace(/\d+/g, "#");
    return { rank: numberOf(match[1]), stem, rest: `${before}${after}`.trim() };
  }
  return undefined;
}

const ANY_CHOICE = new RegExp(`${START}${CHOICE}${END}|wunsch|wahl`);

export function mentionsChoice(text: string): boolean {
  return ANY_CHOICE.test(fold(text));
}

/** The rank in a cell that says little else, such as "1st choice" or "Rank 1 (best)". */
export function rankIn(cell: string): number | undefined {
  const phrase = cell.length < 60 ? choicePhrase(cell) : undefined;
  return phrase && /^(?:my|#)?\s*(?:\(.*\))?\.?$/.test(phrase.rest) ? phrase.rank : undefined;
}

/** "1 point" is of a kind with "2 points". */
const PLURAL = /^(# \p{L}{4,}?)(?:e?s|en?)?$/u;

/** A header's last number and the rest of it: "SEM[2]" is 2 in "sem[#]". */
export function numbering(title: string): { rank: number; stem: string } | undefined {
  const match = /(?<!\d)\d{1,5}(?=\D{0,200}$)/.exec(title);
  if (!match) return undefined;
  const stem = `${title.slice(0, match.index)}#${title.slice(match.index + match[0].length)}`;
  return { rank: Number(match[0]), stem: fold(stem).replace(PLURAL, "$1") };
}

/** The numbers in headers such as "SEM[1]" and "SEM[2]" that differ in nothing else. */
export function numbersIn(titles: readonly string[]): number[] | undefined {
  const numbers = titles.map(numbering);
  const ranks = numbers.map((each) => each?.rank ?? 0);
  return numbers.every((each) => each && each.stem === numbers[0]?.stem) && allDistinct(ranks) ? ranks : undefined;
}

/** Whether numbers are 1, 2, 3 … once each. */
export function areRanks(values: readonly number[]): boolean {
  const seen = new Uint8Array(values.length + 1);
  return values.every((value) => value >= 1 && seen[value]++ === 0);
}
