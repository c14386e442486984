import type { InEveryLanguage } from "../languages.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";

export const MAIL_WORDS: InEveryLanguage<typeof en> = { en, de, fr, es };
