/** The languages of what participants read, each under its own name. The compiler lists what a new one lacks. */
export const LANGUAGE_NAMES = { en: "English", de: "Deutsch", fr: "Français", es: "Español" } as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

export type InEveryLanguage<Words> = Readonly<Record<Language, Words>>;

/** The first of a browser's tags, such as de-CH, that we have a language for. Failing that, English. */
export function languageAmong(tags: readonly string[]): Language {
  const wanted = tags.map((tag) => tag.trim().toLowerCase().split(/[-;]/)[0]);
  return (wanted.find((tag) => Object.hasOwn(LANGUAGE_NAMES, tag)) as Language | undefined) ?? "en";
}
