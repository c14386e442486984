import type { PersonDocument } from "../../problem/document.ts";

const STRING_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g;

/** Where the top level's list of people opens and closes. Of two such lists JSON keeps the last. */
function findPeople(json: string): { open: number; close: number } {
  const found = { open: 0, close: 0 };
  let depth = 0;
  let isInPeople = false;
  for (const { 0: token, index } of json.matchAll(STRING_OR_BRACKET)) {
    if (token === "[" || token === "{") {
      if (++depth === 2 && isInPeople) found.open = index;
    } else if (token === "]" || token === "}") {
      if (depth-- === 2 && isInPeople) found.close = index;
    } else if (depth === 1) isInPeople = JSON.parse(token) === "people";
  }
  return found;
}

/** Adds a person to the text of a valid problem. Every character that it held stays, so its layout does too. */
export function insertPerson(json: string, person: PersonDocument): string {
  const { open, close } = findPeople(json);
  const inside = json.slice(open + 1, close);
  const end = open + 1 + inside.trimEnd().length;
  const newline = json.includes("\r\n") ? "\r\n" : "\n";
  const entry = JSON.stringify(person);
  const added =
    inside.trim() === ""
      ? `${newline}    ${entry}${inside.includes("\n") ? "" : `${newline}  `}`
      : `,${inside.slice(0, inside.length - inside.trimStart().length)}${entry}`;
  return json.slice(0, end) + added + json.slice(end);
}
