import { constraintIssue } from "../../messages/issues/constraints.ts";
import { wholeNumber, yesOrNo } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

export const minimumSizes: ConstraintKind = {
  fields: {
    item: {
      min: wholeNumber("The fewest people that it takes."),
      mayClose: yesOrNo("Whether it may take nobody instead of its minimum."),
    },
  },
  example: ({ items }) => firstWith(items, ({ min, mayClose }) => min > (mayClose ? 1 : 0)),
  digest: () => ({ ofItem: ({ min, mayClose }) => [min, mayClose] }),
  breaches: ({ items, itemIndex }, _, holders) =>
    [...itemIndex].flatMap(([item, index]) => {
      const [count, { min, mayClose }] = [holders[index].length, items[index]];
      return count < min && !(mayClose && count === 0) ? constraintIssue("under-minimum", { item, count, min }) : [];
    }),
};
