// Guesses the code page of text that is not Unicode. Statistical detectors need running prose, and a list of names is
// none, so alphabets are tried first: the right page gives words that some language could spell.
import { bestOf, countWhere } from "../../base/collections.ts";

const WESTERN = "windows-1252";
const TWO_BYTE_PAGE = /^(?:Shift_JIS|EUC-|GB|Big5)/;
const SAMPLE = { bytes: 2 ** 16, words: 400 };

const WESTERN_LETTERS = [
  "äöüßé",
  "àâæçéèêëîïôœùûüÿ",
  "áéíñóúü",
  "áâãàçéêíóôõú",
  "àèéìòù",
  "àçèéíïòóúü",
  "åæøé",
  "åäöé",
];
const CENTRAL_LETTERS = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"];

/** Each page with the letters beyond ASCII of its languages, the commonest page first. */
const LATIN_PAGES: Record<string, readonly string[]> = {
  [WESTERN]: [...WESTERN_LETTERS, "áæðéíóöúýþ"],
  "windows-1250": CENTRAL_LETTERS,
  "windows-1254": ["âçğıİîöşûü"],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"],
  "iso-8859-2": CENTRAL_LETTERS,
  macintosh: WESTERN_LETTERS,
};

/** Pages of other scripts, each with the letters that make up most of a text. */
const OTHER_PAGES: Record<string, string> = {
  "windows-1251": "оаеиінтсрвлк",
  "windows-1253": "αάοόιίεέτνηρσςκ",
  "windows-1255": "יוהלרמאבתנש",
  "windows-1256": "اليمونردبةعت",
  "koi8-r": "оаеинтсрвлк",
  ibm866: "оаеинтсрвлк",
  "windows-874": "านรอกเงมยว่้ัิีส",
};

export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Node 20 takes windows-1252 for Latin-1 unless it streams.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The first few different words that hold anything but ASCII. */
function foreignWords(sample: Uint8Array, page: string): string[] {
  const words = new Set(decode(sample, page)?.match(/[A-Za-z\u0080-\uffff]+/g));
  return [...words].filter((word) => /[^A-Za-z]/.test(word)).slice(0, SAMPLE.words);
}

const isVowel = (sign = "") => /[aeiouyæøœı]/i.test(sign.normalize("NFD"));
const isConsonant = (sign = "") => /\p{L}/u.test(sign) && !isVowel(sign);
const MIXED_CASE = /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}{2}|^(?![a-z])\p{Ll}\p{Lu}/u;
/** Quotes, dashes and the like stand anywhere. Other signs stand alone or after a number. */
const PUNCTUATION = /[‘’‚“”„«»–—…•\u00a0\u00ad´·]/g;

function lettersIn(word: string): string[] {
  return Array.from(word.match(/(?![A-Za-z])\p{L}/gu) ?? [], (sign) => (sign === "İ" ? sign : sign.toLowerCase()));
}

const spells = (alphabet: string, word: string) => lettersIn(word).every((letter) => alphabet.includes(letter));

/** How unlikely a word is in any of these languages. A wrong page turns vowels into consonants, and letters into signs. */
function oddness(written: string, alphabets: readonly string[]): number {
  const word = written.replace(/^[¡¿]|[®™]$|^[ªº]$/g, "").replace(PUNCTUATION, " ");
  if (/\p{Cc}/u.test(word)) return 10;
  if (/[^\p{L} ]/u.test(word)) return word.length > 1 ? 6 : 0;
  let cost = alphabets.some((alphabet) => spells(alphabet, word)) ? 0 : 4;
  if (MIXED_CASE.test(word) || /\p{L}‚\p{L}/u.test(written)) cost += 4;
  if (/[^ -~]{5}|^[^ -~]{2,}$/.test(word)) cost += 4;
  [...word].forEach((sign, at) => {
    if (sign < "\u0080") return;
    const around = [word[at - 1], word[at + 1]];
    if (isVowel(sign))
      cost += around.every((each) => isVowel(each)) ? 2 : around.some((each) => isVowel(each)) ? 0.5 : 0;
    else if (!around.some((each) => isVowel(each))) cost += around.every((each) => isConsonant(each)) ? 2 : 1;
  });
  return cost;
}

/** A class holds names from many countries, but most words of a file are in one language. */
function oddnessOfPage(sample: Uint8Array, page: string): { total: number; words: number } {
  const words = foreignWords(sample, page);
  const alphabets = LATIN_PAGES[page];
  const strangers = Math.min(...alphabets.map((alphabet) => countWhere(words, (word) => !spells(alphabet, word))));
  // Icelandic is far rarer than the Turkish and Czech that look like it.
  const icelandic = page === WESTERN ? countWhere(words, (word) => /[ðþý]/i.test(word)) : 0;
  const total = words.reduce((sum, word) => sum + oddness(word, alphabets), 0) + 0.3 * strangers + 0.6 * icelandic;
  return { total: words.length === 0 ? Infinity : total + (page === WESTERN ? 0 : 0.55), words: words.length };
}

function shareOfCommonLetters(sample: Uint8Array, page: string): number {
  const words = foreignWords(sample, page).map((word) => word.replace(PUNCTUATION, ""));
  const isWellFormed = (word: string) => /^[\p{L}\p{M}]*$/u.test(word) && !/[A-Za-z]|\p{Ll}\p{Lu}|ς./u.test(word);
  const letters = words.filter(isWellFormed).flatMap((word) => [...word.toLowerCase()]);
  return countWhere(letters, (letter) => OTHER_PAGES[page].includes(letter)) / (words.join("").length || 1);
}

export async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const firstForeign = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, firstForeign - 1000), firstForeign + SAMPLE.bytes);
  const trials = Object.keys(LATIN_PAGES).map((page) => ({ page, ...oddnessOfPage(sample, page) }));
  const latin = bestOf(trials, ({ total }) => -total) ?? trials[0];
  if (latin.total <= 0.55 + 2.5 * latin.words) return latin.page;
  const other = bestOf(Object.keys(OTHER_PAGES), (page) => shareOfCommonLetters(sample, page)) as string;
  if (shareOfCommonLetters(sample, other) >= 0.6) return other;
  const { analyse } = await import("chardet");
  // The ASCII around the foreign words would drown their statistics.
  const words = sample.filter((byte, at) => byte > 0x7f || sample[at - 1] > 0x7f || sample[at + 1] > 0x7f);
  const guesses = analyse(words)
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("UTF"));
  // The Latin pages have been tried, and any bytes decode in them.
  const pages = [...guesses.filter((name) => TWO_BYTE_PAGE.test(name)), ...guesses];
  return pages.find((name) => decode(bytes, name)) ?? latin.page;
}
