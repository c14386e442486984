import type { Progress } from "../base/control.ts";

// Controls and direction overrides in a user's text could move the cursor or disguise a line.
const UNSAFE = /[^\t\n -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g;

function escapeUnsafe(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

let progressShown = false;

function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\u001b[K");
  progressShown = false;
}

/** A result, on standard output. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${escapeUnsafe(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A note or an error, on standard error. */
export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${escapeUnsafe(text)}\n`);
}

/** Silent for the first second, then one line that updates itself, or a line every five seconds in a log. */
export function progressPrinter(measure = "of the effort allowed"): (progress: Progress) => void {
  let due = Date.now() + 1000;
  return ({ stage, spent }) => {
    if (Date.now() < due) return;
    const line = `${stage} (${Math.floor(spent * 100)}% ${measure})`;
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\u001b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
      progressShown = true;
    } else printNote(line);
    due = Date.now() + (process.stderr.isTTY ? 200 : 5000);
  };
}
