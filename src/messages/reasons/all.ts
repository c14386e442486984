import type { InEveryLanguage } from "../languages.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import type { ReasonWords } from "./facts.ts";
import { fr } from "./fr.ts";

export const REASON_WORDS: InEveryLanguage<ReasonWords> = { en, de, fr, es };
