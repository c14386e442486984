import { type Catalogue, messagesOf } from "../catalogue.ts";
import { someOf, withCommas } from "../words.ts";

/** In a request to read or write a file. */
export const WRITING_ISSUES = {
  "source-malformed": (_: object) =>
    "A source is { name, bytes }, with the bytes in a Uint8Array, or a File, a Blob or text.",
  "unknown-option-word": ({ option, choices }: { option: string; choices: readonly string[] }) =>
    `The option ${option} must be one of ${someOf(choices)}.`,
  "unknown-format": ({ known, found }: { known: readonly string[]; found: string }) =>
    `The format must be one of ${someOf(known)}, not ${found}.`,
  "result-malformed": (_: object) => "A result is what allocate resolves to.",
  "contacts-malformed": (_: object) => "The contacts must be a list of { id, number, email }, each of them text.",
  "preflib-names-alike": (_: object) => "PrefLib cannot tell apart items that differ only in spaces or line breaks.",
  "sheet-too-large": ({ sheet, rows, columns }: { sheet: string; rows: number; columns: number }) =>
    `The sheet ${someOf([sheet])} would have ${withCommas(rows)} rows and ${withCommas(columns)} columns, which no spreadsheet opens. Write CSV or JSON.`,
} satisfies Catalogue;

export const writingIssue = /* @__PURE__ */ messagesOf(WRITING_ISSUES);
