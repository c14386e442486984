import type { InEveryLanguage, Language } from "./languages.ts";
import { once } from "./once.ts";

interface Conventions {
  locale: string;
  /** By Intl's ordinal categories, in the gender of the language's word for a choice. */
  endings: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };
  /** A time zone by its city, and the mark of a time by the reader's own clock. */
  zone(city: string): string;
  forYou: string;
}

const CONVENTIONS: InEveryLanguage<Conventions> = {
  en: {
    locale: "en-GB",
    endings: { one: "st", two: "nd", few: "rd", other: "th" },
    zone: (city) => `${city} time`,
    forYou: "for you",
  },
  de: { locale: "de", endings: { other: "." }, zone: (city) => `Ortszeit ${city}`, forYou: "bei Ihnen" },
  fr: {
    locale: "fr",
    endings: { one: "er", other: "e" },
    zone: (city) => `heure locale, ${city}`,
    forYou: "chez vous",
  },
  es: { locale: "es", endings: { other: ".ª" }, zone: (city) => `hora de ${city}`, forYou: "para ti" },
};

/** What a language does with numbers, lists and dates, for its catalogues to build sentences from. */
export function grammarOf(language: Language) {
  const { locale, endings, zone, forYou } = CONVENTIONS[language];
  const cardinals = once(() => new Intl.PluralRules(locale));
  const ordinals = once(() => new Intl.PluralRules(locale, { type: "ordinal" }));
  const lists = once(() => new Intl.ListFormat(locale));
  const percents = once(() => new Intl.NumberFormat(locale, { style: "percent" }));
  const plural = (count: number, one: string, other: string) => (cardinals().select(count) === "one" ? one : other);
  const day = (at: string, timeZone?: string) =>
    new Date(at)
      .toLocaleDateString(locale, { weekday: "short", day: "numeric", month: "short", year: "numeric", timeZone })
      .replace(",", "");
  const time = (at: string, timeZone?: string) =>
    new Date(at).toLocaleTimeString(locale, { timeStyle: "short", timeZone });
  const moment = (at: string, timeZone?: string) => `${day(at, timeZone)}, ${time(at, timeZone)}`;
  return {
    locale,
    plural,
    /** "1 seat", "2 seats". */
    counted: (count: number, one: string, other: string) => `${count} ${plural(count, one, other)}`,
    ordinal: (number: number) => `${number}${endings[ordinals().select(number)] ?? endings.other}`,
    list: (words: readonly string[]) => lists().format(words),
    /** Of a whole number from 0 to 100. */
    percent: (hundredths: number) => percents().format(hundredths / 100),
    /** "Fri 1 Mar 2030, 17:00", by the reader's clock unless a zone is given. */
    moment,
    /** In the round's own zone, and by the reader's clock too where that differs. */
    deadline({ at, timeZone }: { at: string; timeZone: string }): string {
      const city = timeZone.match(/^(?!Etc).*\/(.*)/)?.[1].replaceAll("_", " ");
      const there = `${moment(at, timeZone)} ${city ? zone(city) : timeZone}`;
      if (moment(at, timeZone) === moment(at)) return there;
      return `${there} (${day(at, timeZone) === day(at) ? time(at) : moment(at)} ${forYou})`;
    },
  };
}

export function capitalised(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}

/** Those of some sentences that apply, as one paragraph. */
export function paragraph(...sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}
