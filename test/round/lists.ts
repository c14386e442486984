import { expect } from "vitest";
import { importInto } from "../../src/round/imports/import.ts";
import { undone, undoOf } from "../../src/round/imports/undo.ts";
import { EMPTY_PLAN } from "../../src/round/state.ts";

/** A round's lists in memory, to import into. */
export function newLists() {
  let keys = 0;
  const stamps = { now: "2030-01-01T00:00:00.000Z", newKey: () => `key${keys++}` };
  const lists = {
    plan: EMPTY_PLAN,
    people: [],
    read(kind, text, rest) {
      return importInto(lists, { kind, source: { text: [text].flat().join("\n") }, ...rest }, stamps);
    },
    issues: async (kind, text, rest) => (await lists.read(kind, text, rest)).preview.issues,
    async paste(kind, text, rest) {
      const { preview, revision } = await lists.read(kind, text, rest);
      expect(preview.issues).toEqual([]);
      lists.lastUndo = JSON.stringify(undoOf(kind, lists, revision));
      lists.take(revision);
      return preview;
    },
    take: ({ plan, people }) => Object.assign(lists, { plan, people }),
    undo: (drafted = []) => lists.take(undone(lists, JSON.parse(lists.lastUndo), new Set(drafted))),
    person: (text) => lists.people.find(({ id, name, email }) => [id, name, email].includes(text)),
    answer(text, ranking) {
      const said = { statement: JSON.stringify({ ranking }), answered_at: stamps.now, answered_by: "self" };
      lists.people = lists.people.map((person) => (person === lists.person(text) ? { ...person, ...said } : person));
    },
    /** By the items' titles. */
    rankingOf(text) {
      const titleOf = (id) => lists.plan.items.find((item) => item.id === id)?.label ?? id;
      return JSON.parse(lists.person(text).statement).ranking.map(titleOf);
    },
  };
  return lists;
}

export async function listsOf(...uploads) {
  const lists = newLists();
  for (const [kind, text] of uploads) await lists.paste(kind, text);
  return lists;
}
