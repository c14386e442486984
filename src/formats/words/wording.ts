import { bestOf, groupBy } from "../../base/collections.ts";
import { fold } from "../names.ts";
import { anyOf, headerKey, withoutNumber } from "../tables/vocabulary.ts";

import { directionIn } from "./direction.ts";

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

/** A choice for when the others are full. */
export function isFallback(title: string): boolean {
  return /\b(?:back-? ?up|reserve|fall-?back|alternat(?:e|ive)|ersatz|ausweich|(?:last|final) (?:choice|preference|resort))/.test(
    fold(title),
  );
}

/** Asks for an item that the person does not want. */
export function isDislike(title: string): boolean {
  return /(?:\bleast|\bavoid|\bhates?|\bdislikes?|\bveto|(?:\bnot|n't) (?:want|like))\b/.test(
    fold(title).replace("at least", ""),
  );
}

/** Names an item that the person has, had or was given, and not one that they ask for. */
export function isOutcome(title: string): boolean {
  return /\b(?:assign|allocat|placed|placement|result|current|previous|last (?:year|term)|zuteil|zugeteilt|ergebnis|affect|attribu|asigna)/.test(
    fold(title),
  );
}

/** The words that all the texts hold. */
export function sharedWords(texts: readonly string[]): string[] {
  const [first = [], ...others] = texts.map((text): string[] => fold(text).match(/\p{L}{2,}/gu) ?? []);
  return first.filter((word) => others.every((words) => words.includes(word)));
}

/** What "Room 1" and "Project 2" start with, as against "Choice 1". */
export function namesAThing(stem: string): boolean {
  return /^\P{L}*(?:\p{L}|wp|ws|rm)\P{L}*$|proj|proye|room|raum|topic|them|tema|item|option|slot|club|group|grup|team|lab|cours|kurs|seminar|work|modul|object|house|session|week|day|desk|table|office|site|job|task|shift|paper|subject|activit|class|school|place|position|site|flat|unit|event|alternativ|product|film|joke/u.test(
    stem,
  );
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
   alter (?:studien)?jahr jahrgang klasse class annee edad index unnamed\\d* weight priority
   stage level stufe niveau classe promotion curso grado anno ano leeftijd (?:leer|studie)jaar klas rok wiek klasa`,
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
  if (countWords(question) > 3 && /[-–:]$/.test(question)) return true;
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
    .filter((family) => family.some(({ title }) => title !== family[0].title))
    .filter((family) => isQuestion(splitWording(family.map(({ title }) => title)).question, isSurvey));
  // A longer question outweighs a stray column that merely starts with the same word.
  const weight = (family: Entry[]) =>
    (family.length - 1) * Math.min(4, countWords(splitWording(family.map(({ title }) => title)).question));
  return bestOf(families, weight) ?? [];
}
