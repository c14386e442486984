const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;

/** A spreadsheet would run text that starts like a formula. An apostrophe in front keeps it text. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The exact inverse of `guardFormula`. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
