import { type Catalogue, messagesOf } from "../catalogue.ts";

export const SCORE_NOTES = {
  "scores-rounded": ({ bound }: { bound: number }) =>
    `The scores have no small common denominator, so they were rounded. That can cost the total at most ${bound}.`,
} satisfies Catalogue;

export const scoreNote = /* @__PURE__ */ messagesOf(SCORE_NOTES);
