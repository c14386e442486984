import { type Catalogue, messagesOf } from "../catalogue.ts";
import { quote, someOf } from "../words.ts";

const JSON_PARTS = {
  text: "text in double quotes, on one line and with each \\ doubled,",
  name: "a name in double quotes",
  colon: "a colon",
  "]": "a comma or ]",
  "}": "a comma or }",
  value: "a value",
  end: "nothing more",
};

export type JsonPart = keyof typeof JSON_PARTS;

export const JSON_AND_PREFLIB_ISSUES = {
  "json-syntax": ({ row, found, expected }: { row: number; found: string | null; expected: JsonPart }) =>
    `This is not valid JSON: line ${row} has ${found === null ? "the end of the file" : quote(found)} where ${JSON_PARTS[expected]} should be.`,
  "json-invalid": (_: object) => "This is not valid JSON.",
  "json-repeated-key": ({ key }: { key: string }) => `${quote(key)} appears twice in one object.`,
  "result-for-problem": (_: object) => "It is a saved result. Give the preferences from which it was made.",
  "preflib-named-twice": ({ alternative }: { alternative: number }) => `Alternative ${alternative} is named twice.`,
  "preflib-graph": (_: object) => "It is a weighted graph. keener reads the PrefLib types soc, soi, toc, toi and cat.",
  "preflib-without-names": (_: object) =>
    'It has no line "# ALTERNATIVE NAME 1: …". keener reads the format that PrefLib has used since 2022.',
  "preflib-without-voters": (_: object) => "There is nobody below the header.",
  "preflib-bad-line": (_: object) => 'A line must read "count: order".',
  "preflib-bad-level": ({ found }: { found: string }) =>
    `${quote(found)} is not a number or a group of numbers in braces.`,
  "preflib-unknown-alternative": ({ found }: { found: string }) =>
    `There is no alternative ${quote(found)} in the header.`,
  "preflib-listed-twice": ({ alternative }: { alternative: number }) => `Alternative ${alternative} appears twice.`,
  "preflib-category-rules-out": (
    { categories, choices }: { categories: readonly string[]; option: "unacceptable"; choices: readonly string[] },
    face,
  ) =>
    `May people be given what they put under ${someOf(categories)}? If not, give ${face.option("unacceptable", choices[0])}. If they may, give ${face.option("unacceptable", choices[1])}.`,
} satisfies Catalogue;

export const jsonOrPreflibIssue = /* @__PURE__ */ messagesOf(JSON_AND_PREFLIB_ISSUES);
