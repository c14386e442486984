import { useEffect, useState } from "preact/hooks";
import type { InEveryLanguage, Language } from "../../messages/languages.ts";
import type { PageWords } from "../../messages/pages/en.ts";

const CATALOGUES: InEveryLanguage<() => Promise<{ words: PageWords }>> = {
  en: () => import("../../messages/pages/en.ts"),
  de: () => import("../../messages/pages/de.ts"),
  fr: () => import("../../messages/pages/fr.ts"),
  es: () => import("../../messages/pages/es.ts"),
};

const RELOAD_MILLISECONDS = 5000;

/** Fetches one language's words, once it is known which. */
export function useLanguage(language: Language | undefined): PageWords | undefined {
  const [words, setWords] = useState<PageWords>();
  useEffect(() => {
    if (!language) return;
    CATALOGUES[language]().then(
      ({ words }) => {
        document.documentElement.lang = words.grammar.locale;
        setWords(words);
      },
      // A browser never fetches a module again once it has failed, and without words there is nothing to show.
      () => words ?? setTimeout(() => location.reload(), RELOAD_MILLISECONDS),
    );
  }, [language]);
  return words;
}
