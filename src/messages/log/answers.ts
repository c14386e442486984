import { type Catalogue, messagesOf } from "../catalogue.ts";

export const ANSWER_LOG = {
  "answered-for": ({ questions }: { questions: number }) =>
    `Answered${questions > 0 ? ` up to question ${questions}` : ""} for this person.`,
} satisfies Catalogue;

export const answerLog = /* @__PURE__ */ messagesOf(ANSWER_LOG);
