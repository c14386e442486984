import { bestOf, groupBy } from "../../base/collections.ts";
import { fold } from "../names.ts";
import { anyOf, headerKey, withoutNumber } from "../tables/vocabulary.ts";

export type Direction = "ranks" | "ratings";

/** `Question [Part]`, where the part may hold brackets of its own. */
export function splitBrackets(title: string): { question: string; part: string } | undefined {
  if (!title.endsWith("]")) return undefined;
  let depth = 0;
  for (let at = title.length - 1; at >= 0; at--) {
    if (title[at] === "]") depth++;
    else if (title[at] === "[" && --depth === 0) {
      return { question: title.slice(0, at).trim(), part: title.slice(at + 1, -1).trim() };
    }
  }
  return undefined;
}

/** "Very" and "most" strengthen a bad word as readily as a good one. */
const STRONGLY = "(?:very|extremely|highly)";
const BAD = "(?:un|dis|bad|poor|low|little|boring|hate|awful)";
const BEST = `(?:best|most(?! ${BAD})|top|first|1st|high(?!ly)|favou?rite|love|excellent|${STRONGLY} (?:keen|interest|good|high|much|happy|likely|excit|prefer|strong|desir)|\
beste|liebste|hochste|meilleur|prefere|mejor|sehr gern)`;
const WORST = `(?:worst|least|last|low|not|no\\b(?! prob)|bottom|hate|dislike|uninterest|poor|(?:${STRONGLY}|most) ${BAD}|\
schlecht|gar nicht|pire|moins|pas du tout|peor)`;
/** As in "1 is the one you want most". */
const THE_ONE = "(?:(?:[a-z]+ ){1,3}you(?:'d)? (?:[a-z]+ ){0,3})?";
const MEANS = `(?: ?[=:(-] ?| (?:is|being|for|as|means|ist|est|es) )(?:the |your |my |am |le |la |el )?${THE_ONE}`;
const LOW = "(?:(?<![\\d.,])[01]|\\blow(?:er|est)?)";
const HIGH = "(?:(?<![\\d.,])(?:[2-9]|[1-9]\\d+)|\\bhigh(?:er|est)?)";
const GETS = "(?:best|favou?rite|(?:first|1st|top) choice|most preferred) (?:gets|=|as|with|should get) (?:an? )?";
const GOES_TO = " (?:points? )?(?:to|for) (?:your|the) (?:best|favou?rite|first|top|most)";
const isBest = (end: string) =>
  `${end}${MEANS}(?:${BEST}|better)|${GETS}${end}\\b|(?:give|assign|put) (?:an? )?${end}${GOES_TO}`;
const SAYS_RANKS = new RegExp(`${isBest(LOW)}|${HIGH}${MEANS}${WORST}`);
const SAYS_RATINGS = new RegExp(`${isBest(HIGH)}|${LOW}${MEANS}${WORST}`);
const ANY_KEY =
  /\d ?=|\d (?:is|being|means) |\d \([^)]+\) to \d|\b(?:high|low|bigg|larg|small)er (?:the|is|means|numbers?|values?)\b/;
const WORST_FIRST =
  /\b(?:worst|least|lowest)\b[a-z ]{0,25} to (?:the |your )?(?:best|most|highest)\b|\b(?:worst|least \w+) (?:first|on top|at the top)/;
const NAMES_RANKS = /\b(?:rank(?:s|ing)?|rang(?:folge)?|reihenfolge|classez|classement)\b/;
const NAMES_RATINGS = /\b(?:ratings?|scores?|points|stars|utility|punkte)\b/;

function oneOf(ranks: RegExp, ratings: RegExp, question: string): Direction | undefined {
  if (question === "") return undefined;
  const text = fold(question).replaceAll("_", " ");
  return ranks.test(text) === ratings.test(text) ? undefined : ranks.test(text) ? "ranks" : "ratings";
}

/** The direction that a key such as "1 = best" gives. */
export function directionKeyed(question: string): Direction | undefined {
  return oneOf(SAYS_RANKS, SAYS_RATINGS, question);
}

/** The direction by a key, or else by a word such as "rank" or "score". */
export function directionIn(question: string): Direction | undefined {
  return directionKeyed(question) ?? oneOf(NAMES_RANKS, NAMES_RATINGS, question);
}

/** Whether it asks for an order that starts with the worst. */
export function runsWorstFirst(question: string): boolean {
  const text = fold(question);
  return WORST_FIRST.test(text) && !SAYS_RANKS.test(text) && !/\b(?:best|most|highest)\b[a-z ]{0,25} to /.test(text);
}

/** Whether it says something of the direction that cannot be relied on: a key in unknown or clashing words, or "worst to best". */
export function hasDoubtfulKey(question: string): boolean {
  if (question === "" || directionKeyed(question)) return false;
  const text = fold(question);
  return ANY_KEY.test(text) || SAYS_RANKS.test(text) || runsWorstFirst(question);
}

/** "Rank each from 1 to 5" is as often said of a scale on which high is best. */
export function asksForEach(question: string): boolean {
  return /\b(?:each|scale)\b/i.test(question);
}

/** A choice for when the others are full. */
export function isFallback(title: string): boolean {
  return /\b(?:back-? ?up|reserve|fall-?back|alternat(?:e|ive)|ersatz|ausweich|(?:last|final) (?:choice|preference|resort))/.test(
    fold(title),
  );
}

/** Asks for an item that the person does not want. */
export function isDislike(title: string): boolean {
  return /(?:\bleast|\bavoid|(?:\bnot|n't) (?:want|like))\b/.test(fold(title).replace("at least", ""));
}

/** A survey may ask for "choices" with tick boxes, but nobody types a list of them out of order. */
export function asksForOrder(title: string, isSurvey: boolean): boolean {
  const text = fold(title);
  return (
    /\b(?:rank|order|priorit|sort|rang|reihenfolge|classe[zm]|ordre|orden|ordin|volgorde)/.test(text) ||
    (!isSurvey && /\b(?:prefer|choices|wishes)/.test(text))
  );
}

const BACKGROUND = anyOf(
  `(?:study|academic|school)?year(?:of(?:study|studies|entry|birth)|group)? age (?:fach)?semester term gpa grade row seq
   (?:class)?rank average mean total sum count cohort credits ects (?:tele)?phone(?:number)? mobile (?:post|zip)code gender sex
   alter (?:studien)?jahr jahrgang klasse class annee edad index unnamed\\d* weight priority`,
);
const REMARK =
  /\b(?:comments?|remarks?|notes?|feedback|why|reasons?|explain|motivation|anything else|kommentare?|bemerkung(?:en)?|anmerkung(?:en)?|warum|begrundung|commentaires?|pourquoi|comentarios?)\b/;
const ASKS_BACKGROUND =
  /^number of |\b(?:what|which) (?:year|semester)|\byear of study|\bhow old\b|\byour (?:age|year|gpa)\b/;

/** A column about the person rather than an item: their year, age or remarks. */
export function isAside(title: string): boolean {
  const text = fold(title);
  return BACKGROUND.test(headerKey(title)) || ASKS_BACKGROUND.test(text);
}

export function isRemark(title: string): boolean {
  return REMARK.test(fold(title));
}

const LONGEST_QUESTION = 2000;

function isAlike(a = "", b = ""): boolean {
  return a === b || fold(a) === fold(b);
}

function sharedLength(texts: readonly string[], at: (text: string, index: number) => string | undefined): number {
  const [first] = texts;
  let length = 0;
  while (
    length < Math.min(first.length, LONGEST_QUESTION) &&
    texts.every((text) => isAlike(at(text, length), at(first, length)))
  )
    length++;
  return length;
}

export interface Wording {
  /** What the headers share. */
  question: string;
  /** What each says besides. */
  parts: string[];
}

/** The surest comes first. The last two are how Moodle's questionnaire and Microsoft Forms join a question to its parts. */
const QUESTION_ENDS = [
  /^.*?[?:] [-–] /,
  /^.* [-–] /,
  /^.*(?:[?:] |\[)/,
  /^.*->/,
  /^.* .*(?:\p{Ll}{4}|[.?:)])[.-](?=\p{Lu}|$)/u,
];

/** The start that headers share, up to the end of the question in it. */
function questionAtStart(start: string, titles: readonly string[]): { before: string; isSeparated: boolean } {
  const separated = QUESTION_ENDS.map((end) => end.exec(start)?.[0]).find(Boolean);
  if (separated) return { before: separated, isSeparated: true };
  const words = /^.*[ _"“«(]/.exec(start)?.[0] ?? "";
  // In "… on Project Alpha?" and "… on room 1?", the last shared words belong to the names.
  const areLabels = titles.every((title) => /^(?:\d+|[A-Z]\d*)\b/.test(title.slice(words.length)));
  // Capitals mark where a name starts, unless every word has one.
  const isAllCapitals = !/(?:^| )\p{Ll}/u.test(words);
  if (isAllCapitals && !areLabels && countWords(words) > 3) return { before: words, isSeparated: false };
  return { before: words.replace(areLabels ? /(?<= )\S+ $/ : /(?<= )(?:\p{Lu}\S* ){1,9}$/u, ""), isSeparated: false };
}

/** Separates "How keen are you on X?" into the question and each X, cutting only between words. */
export function splitWording(headers: readonly string[]): Wording {
  const titles = headers.map(withoutNumber);
  const [first] = titles;
  const start = first.slice(
    0,
    sharedLength(titles, (text, index) => text[index]),
  );
  const end = first.slice(first.length - sharedLength(titles, (text, index) => text.at(-1 - index)));
  const { before, isSeparated } = questionAtStart(start, titles);
  const tail = /(?: [-–] |[?:\]]| \().*$/.exec(end)?.[0] ?? /[ _"”»)].*$|\.$/.exec(end)?.[0] ?? "";
  const after = !isSeparated || /^[?\]]/.test(tail) || directionIn(tail) ? tail : "";
  const parts = titles.map((title) => title.slice(before.length, title.length - after.length).trim());
  const question = `${before.trim()} … ${after.trim()}`.replace(/^ … | … $/g, "");
  return parts.every(Boolean) ? { question, parts } : { question: "", parts: [...headers] };
}

export function countWords(text: string): number {
  return text === "" ? 0 : (text.match(/\p{L}+/gu)?.length ?? 0);
}

const ASKS =
  /[?？¿]|\b(?:how|please|rate|your?|interest in|preference|bewerte|bitte|wie|notez|evaluez|valora|califica)/;

/** Whether shared words are a question, and not the start of names such as "Introduction to …". */
export function isQuestion(question: string, isSurvey: boolean): boolean {
  if (countWords(question) === 0) return false;
  if (ASKS.test(fold(question)) || directionIn(question)) return true;
  return isSurvey && (countWords(question) >= 4 || /[-–:]$/.test(question));
}

/** The largest set of headers that begin, or end, with one question. */
export function sharingAQuestion<Entry extends { title: string }>(
  entries: readonly Entry[],
  isSurvey: boolean,
): Entry[] {
  const words = (title: string) => fold(withoutNumber(title)).split(/[ _]/);
  const keys: ((title: string) => string)[] = [
    (title) => words(title).slice(0, 3).join(" "),
    (title) => words(title).slice(0, 2).join(" "),
    (title) => words(title)[0],
    (title) => words(title).slice(-1)[0],
  ];
  const families = keys
    .flatMap((key) => [...groupBy(entries, ({ title }) => key(title)).values()])
    .filter((family) => family.length > 1)
    .filter((family) => isQuestion(splitWording(family.map(({ title }) => title)).question, isSurvey));
  // A longer question outweighs a stray column that merely starts with the same word.
  const weight = (family: Entry[]) =>
    (family.length - 1) * Math.min(4, countWords(splitWording(family.map(({ title }) => title)).question));
  return bestOf(families, weight) ?? [];
}
