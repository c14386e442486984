import { constraintIssue } from "../../messages/issues/constraints.ts";
import { wholeNumber } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

export const seats: ConstraintKind = {
  fields: {
    item: { capacity: wholeNumber("Its seats. The default is 1, or an equal share where no item states any.") },
  },
  example: ({ items }) => firstWith(items, ({ capacity }) => capacity > 1),
  digest: () => ({ ofItem: ({ capacity }) => [capacity] }),
  breaches: ({ items, itemIndex }, _, holders) =>
    [...itemIndex].flatMap(([item, index]) => {
      const [people, { capacity }] = [holders[index], items[index]];
      return people.length > capacity ? constraintIssue("over-capacity", { item, people, capacity }) : [];
    }),
};
