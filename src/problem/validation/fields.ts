import { LIMITS } from "../../base/limits.ts";
import { CONSTRAINT_KINDS } from "../constraints/table.ts";
import { amount, type Field, type Fields, type Holder, ID_SCHEMA, orNull, pairSchema, text, yesOrNo } from "./field.ts";

const constrained = (holder: Holder): Fields =>
  Object.assign({}, ...CONSTRAINT_KINDS.map(({ fields }) => fields[holder]));

const holds: Field = orNull({
  schema: { description: "The item that they have now, for top trading cycles.", ...ID_SCHEMA },
  inspect(value, part, inspector, { items }) {
    const { path, person } = part;
    const held = inspector.id(part, value);
    if (held !== undefined && !items.has(held))
      inspector.unknown({ path, person }, "item", held, items.keys(), "holds");
  },
});

export const MOST_PLACEMENTS = 2 * LIMITS.people;

function assignment(description: string): Field {
  const rows = {
    type: "array",
    maxItems: MOST_PLACEMENTS,
    items: pairSchema({ ...ID_SCHEMA, type: ["string", "null"] }),
  };
  const result = { type: "object", required: ["assignment"], properties: { assignment: rows } };
  return {
    schema: { description, anyOf: [rows, result, { type: "null" }] },
    inspect: (value, part, inspector) => value === null || inspector.assignment(part, value, MOST_PLACEMENTS),
  };
}

const roster: Fields = { name: text("Their name, to show beside their id."), ...constrained("person") };

/** Every field but the ids, the lists of entries and what people said. The validator and the schema both go by it. */
export const FIELDS = {
  document: constrained("document"),
  group: { ...constrained("group"), email: text("Where to write to it, if it is a supervisor.") },
  item: { ...constrained("item"), label: text("Its title."), description: text("What participants read of it.") },
  person: { ...roster, holds },
  roster,
  settings: {
    rule: text("The rule to allocate by."),
    seed: text("Keys the lottery that breaks ties."),
    seatUnanswered: yesOrNo("Gives leftover seats to people on the roster who did not answer."),
    effort: amount("Multiplies the steps that a search may take."),
    previous: assignment("An earlier assignment, from which as few people as possible are moved."),
    moveUp: { ...yesOrNo("With previous: passes freed seats on, with nobody worse off for it."), since: 2 },
    keep: { ...assignment("An earlier round. Everybody seated in it keeps that seat."), since: 2 },
    ...constrained("settings"),
  },
} satisfies Record<string, Fields>;
