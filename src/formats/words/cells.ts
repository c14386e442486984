import { countWhere, mostly, narrowed } from "../../base/collections.ts";
import { fold } from "../names.ts";
import { looksNumeric } from "../tables/numbers.ts";
import { numberedNames } from "./lists.ts";
import { rankIn } from "./ordinals.ts";

/** "labelled" is a number with its meaning, such as "5 - Very keen". */
export type CellKind = "empty" | "number" | "ordinal" | "labelled" | "text";

const NO_ANSWER =
  /^(?:[-–—/.?]+|n\/?a|n\.a\.?|none|null|<unanswered>|\(?(?:blank|empty)\)?|no (?:answer|choice|preference|other choice)|not applicable|keine?(?: antwort| angabe)?|aucune?|sans reponse|ningun[ao])$/;
const BROKEN_NUMBER = /^(?:nan|[+-]?inf(?:inity)?|#[a-z/0]+[!?]?)$/i;

/** What people and programs write in place of leaving a cell empty. */
export function meansNoAnswer(cell: string): boolean {
  return cell.length < 20 && NO_ANSWER.test(fold(cell));
}

const CHOICE_NOUN =
  "(?:choice|preference|selection|selected|answer|wahl|auswahl|wunsch|choix|voeu|vœu|opcion|eleccion|preferencia|scelta|keuze|voorkeur|escolha)";
const NO_CHOICE = new RegExp(
  `^(?:(?:no|not|nothing|keine?[nr]?|aucune?|pas de|sans|sin|ningun[ao]?|nessun[ao]?|geen|nenhuma?|sem) (?:\\w+ )?${CHOICE_NOUN}s?|\
none of (?:the above|these|them)|(?:i )?(?:don't|do not) (?:mind|care|know)|any(?:thing)?|(?:please )?(?:select|choose)(?: one)?|\
bitte (?:aus)?wahlen|unanswered|nothing|none|egal)$`,
);
/** "99: No selection" and "-- Please select --" without what surrounds their words. */
const wordsIn = (cell: string) => fold(cell).replace(/^[^\p{L}]+|[^\p{L}]+$/gu, "");

/** What a list of choices offers beside its items. In a grid, "Don't mind" would be a step of the scale. */
export function meansNoChoice(cell: string): boolean {
  return meansNoAnswer(cell) || (cell.length < 40 && NO_CHOICE.test(wordsIn(cell)));
}

const NEGATION =
  /^(?:no|not|none|nil|nothing|kein\p{L}*|nichts?|ohne|aucune?|rien|pas|sans|sin|ningun\p{L}?|nada|nessun\p{L}?|niente|geen|nenhuma?|sem|inge[nt]|ikke|ei|brak|nie|zadn\p{L}|nincs|нет|не|без|tidak)(?: |$)|^(?:leave|left) (?:\w+ )?(?:blank|empty)$|(?:^| )yok$|なし|無し|^[无無]|없음/u;
const FILLER = /^(?:0+(?:[.,]0+)?|-\d+|9{2,}|x+|[^\p{L}\d]+)$|^(?:0|9{2,})\b/iu;

/** Whether it has the look of a code or a phrase for no choice, which an item's name may have too. */
export function looksLikeFiller(cell: string): boolean {
  return FILLER.test(cell) || NEGATION.test(wordsIn(cell));
}

/** Such as 0, 99 or "99: None". */
export const isCodeForNone = (cell: string) => /^(?:0$|99+\b)/.test(cell);

const SCALE_WORD =
  /^(?:y|n|ok|yes|no|maybe|high|medium|low|neutral|never|good|bad|ja|nein|nee|nej|vielleicht|oui|non|si|sim|nao|tak|да)$|\b(?:very|somewhat|agree|interested|keen|sehr|gerne?|tres|muy)\b/;

export function looksLikeScaleWord(cell: string): boolean {
  return SCALE_WORD.test(fold(cell));
}

/** A spreadsheet's or a program's failed calculation. */
export function isBroken(cell: string): boolean {
  return BROKEN_NUMBER.test(cell) && (cell.startsWith("#") ? /[!?]$|^#N\/A$/.test(cell) : cell !== "Nan");
}

export function splitLabelled(cell: string): { number: number; label: string } | undefined {
  const match = /^(-?\d{1,3})(?: ?[-–=:(] ?|[.)] | (?=stars?$|points?$))(\p{L}.*)$/u.exec(cell);
  return match ? { number: Number(match[1]), label: match[2] } : undefined;
}

export function kindOf(sample: readonly string[]): CellKind {
  if (sample.length > 0 && sample.every((cell) => cell.length < 6 && /^\d+$/.test(cell))) return "number";
  // The last choices may be mostly a code for none.
  const cells = narrowed(
    sample.filter((cell) => !meansNoAnswer(cell)),
    [(cell) => !isCodeForNone(cell)],
  );
  if (cells.length === 0) return "empty";
  const numbers = countWhere(cells, (cell) => looksNumeric(cell) || isBroken(cell));
  if (2 * numbers >= cells.length) return "number";
  if (3 * countWhere(cells, (cell) => numberedNames(cell)?.[1]) >= cells.length) return "text";
  // Classes are called 7a and 8b, and Spanish ranks start at 1a.
  if (
    cells.every((cell) => /^\d+[a-z]$/i.test(cell)) &&
    !cells.every((cell) => rankIn(cell) && Number.parseInt(cell, 10) < 7)
  )
    return "text";
  if (3 * countWhere(cells, (cell) => rankIn(cell) !== undefined) >= cells.length) return "ordinal";
  return mostly(cells, (cell) => looksNumeric(cell) || splitLabelled(cell)) ? "labelled" : "text";
}
