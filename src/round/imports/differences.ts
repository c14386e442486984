import { nameOf } from "../../messages/text.ts";
import { idOf, pairKey } from "../changes.ts";
import type { Lists, Member } from "../people/lists.ts";
import { changedIds, renamePairs } from "../people/renaming.ts";
import {
  ANSWER_COLUMNS,
  type Columns,
  cellText,
  GROUP_COLUMNS,
  ITEM_COLUMNS,
  PERSON_COLUMNS,
  ROWS_SHOWN,
} from "./columns.ts";
import type { EntryChange, ImportKind, ImportPreview } from "./types.ts";

/** Worded only if it is among those shown. */
type Pending = Pick<EntryChange, "kind" | "how"> & { describe(): Pick<EntryChange, "name" | "fields"> };

interface Comparing<Entry> {
  kind: EntryChange["kind"];
  keyOf(entry: Entry): string;
  nameOf(entry: Entry): string;
  columns?: Columns<Entry>;
  /** A quicker test than comparing the columns. */
  differs?(before: Entry, after: Entry): boolean;
}

function compared<Entry>(before: readonly Entry[], after: readonly Entry[], comparing: Comparing<Entry>): Pending[] {
  const { kind, keyOf, nameOf, columns = {} } = comparing;
  const fieldsOf = (was: Entry, is: Entry) =>
    Object.entries(columns)
      .filter(([, cell]) => (cell(was) ?? "") !== (cell(is) ?? ""))
      .map(([field, cell]) => ({ field, before: cellText(cell(was)), after: cellText(cell(is)) }));
  const { differs = (was, is) => fieldsOf(was, is).length > 0 } = comparing;
  const pending = (how: Pending["how"], is: Entry, was = is): Pending => ({
    kind,
    how,
    describe: () => ({ name: nameOf(is), fields: fieldsOf(was, is) }),
  });
  const earlier = new Map(before.map((entry) => [keyOf(entry), entry]));
  const present = after.flatMap((is) => {
    const was = earlier.get(keyOf(is));
    earlier.delete(keyOf(is));
    return !was ? pending("added", is) : was !== is && differs(was, is) ? pending("changed", is, was) : [];
  });
  return [...present, ...Array.from(earlier.values(), (was) => pending("removed", was))];
}

const SHOWN_FIELDS = ["id", "name", "email", "standing", "holds", "statement"] as const;
const COUNTED = {
  items: "item",
  groups: "group",
  pins: "pin",
  bans: "ban",
  roster: "person",
  first: "person",
  preferences: "person",
};

/** `followed` is `before` under the corrected ids of items, so that a list is not called changed for those. */
export function differences(
  kind: ImportKind,
  { before, followed, after }: Record<"before" | "followed" | "after", Lists>,
  renamedItems: ReadonlyMap<string, string>,
): Pick<ImportPreview, "counts" | "changes"> {
  const takingPart = ({ people }: Lists) => people.filter(({ withdrawn }) => !withdrawn);
  const paired = renamePairs(followed.plan, "person", changedIds(before.people, after.people));
  const pairs = (list: "pins" | "bans") =>
    compared(paired[list], after.plan[list], {
      kind: list === "pins" ? "pin" : "ban",
      keyOf: pairKey,
      nameOf: ({ person, item }) => `${person}: ${item}`,
    });
  const all = [
    ...compared<Member>(takingPart(followed), takingPart(after), {
      kind: "person",
      keyOf: ({ key }) => key,
      nameOf,
      columns: { ...PERSON_COLUMNS, ...ANSWER_COLUMNS },
      differs: (was, is) => SHOWN_FIELDS.some((field) => was[field] !== is[field]),
    }),
    ...compared(before.plan.items, after.plan.items, {
      kind: "item",
      keyOf: ({ id }) => renamedItems.get(id) ?? id,
      nameOf,
      columns: ITEM_COLUMNS,
    }),
    ...compared(before.plan.groups, after.plan.groups, { kind: "group", keyOf: idOf, nameOf, columns: GROUP_COLUMNS }),
    ...pairs("pins"),
    ...pairs("bans"),
  ];
  const [changed, removed, added] = (["changed", "removed", "added"] as const).map((how) =>
    all.filter((change) => change.how === how),
  );
  const count = (changes: Pending[]) => changes.filter((change) => change.kind === COUNTED[kind]).length;
  const shown = [changed, removed, added].flatMap((changes) => changes.slice(0, ROWS_SHOWN)).slice(0, ROWS_SHOWN);
  return {
    counts: { added: count(added), changed: count(changed), removed: count(removed) },
    changes: { entries: shown.map(({ describe, ...change }) => ({ ...change, ...describe() })), total: all.length },
  };
}
