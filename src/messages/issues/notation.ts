import { type Catalogue, messagesOf } from "../catalogue.ts";
import { quote } from "../words.ts";

const EXPECTED: Record<string, string> = {
  name: "a name",
  rating: 'an item and its rating, such as "a 0.5",',
  end: "the end of the line",
  gaps: '"with gaps"',
};

export const NOTATION_ISSUES = {
  "notation-unexpected": ({ expected, found }: { expected: string; found: string | null }) =>
    `Here ${EXPECTED[expected] ?? quote(expected)} should come, not ${found === null ? "the end of the line" : quote(found)}. A line is written "1: a > b > c, with gaps (a,c) > (a,b) > (b,c)", with quotes round a name that holds such signs.`,
  "notation-rated-twice": ({ item }: { item: string }) => `${quote(item)} is rated twice.`,
} satisfies Catalogue;

export const notationIssue = /* @__PURE__ */ messagesOf(NOTATION_ISSUES);
