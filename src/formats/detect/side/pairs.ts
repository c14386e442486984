// Tables of a person and an item: pins, bans and results.
import { bestOf, narrowed } from "../../../base/collections.ts";
import type { Context, Mentions } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, ITEM_COLUMNS, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { GIVEN_ITEM } from "../../words/side-headers.ts";
import type { Cast } from "./cast.ts";
import { castSplitName } from "./roster.ts";

const PEOPLE = ["person", "username", "token", "number", "id", "email", "name"];

/** What "Item 1" and "Item 2" share. */
function stemOf({ title }: Column): string {
  return headerKey(title).replace(/\d+$/, "");
}

function itemsByHeader(cast: Cast): Column[] {
  const ofKind = (kind: string) => cast.free((column) => kindIn(ITEM_COLUMNS, stemOf(column)) === kind);
  const given = cast.free(({ title }) => GIVEN_ITEM.test(headerKey(title)));
  return [
    ...ofKind("item"),
    ...given,
    ...ofKind("label"),
    ...ofKind("code"),
    ...ofKind("number").filter(({ title }) => !kindIn(PERSON_COLUMNS, title)),
  ];
}

/** The first column so headed that holds known names, or else one that does under any header. */
function castByNames(cast: Cast, role: "person" | "item", headed: readonly Column[], known?: Mentions): void {
  if (!cast.lacks(role)) return;
  const share = (column: Column) => cast.agreement(column, known);
  const isOwnWord = headed[0] && stemOf(headed[0]) === role;
  const agreeing = cast.free((column) => share(column) > 0);
  const best = bestOf(agreeing, share);
  const preferred = isOwnWord ? headed[0] : headed.find((column) => best && 2 * share(column) > share(best));
  if (preferred) cast.add(preferred, role, "header");
  else if (best && (headed.length > 0 || agreeing.length === 1)) cast.add(best, role, "other-file");
  else if (best && role === "person") cast.add(agreeing[0], role, "other-file");
  else if (role !== "person" || !castSplitName(cast, known)) cast.settle(headed[0], role, "header");
}

export function castPairs(cast: Cast, { people, items }: Context): void {
  const headedItems = itemsByHeader(cast);
  const headedPeople = PEOPLE.flatMap((kind) => cast.free(({ title }) => kindIn(PERSON_COLUMNS, title) === kind));
  if (headedItems.length > 0) castByNames(cast, "item", headedItems, items);
  castByNames(
    cast,
    "person",
    headedPeople.filter(({ index }) => !cast.castings.has(index)),
    people,
  );
  if (cast.of("lastName").length === 0) {
    const [first] = narrowed(cast.free().slice(0, 2), [
      (column) => cast.agreement(column, items) === 0 || cast.agreement(column, people) > 0,
    ]);
    cast.settle(first, "person", "position");
  }
  const rest = cast.free();
  if (rest.slice(1).every(({ title }) => title === "")) cast.settle(rest[0], "item", "position");
  // Moodle's own number for a person may look like an item's.
  for (const column of cast.free(({ title }) => kindIn(PERSON_COLUMNS, title))) cast.doubt(column, "person");
  const agreeing = cast.free((column) => cast.agreement(column, items) > 0);
  const isSeries = agreeing.every((column) => stemOf(column) === stemOf(agreeing[0]));
  if (agreeing.length === 1 || (cast.kind === "bans" && isSeries)) cast.settle(agreeing[0], "item", "other-file");
  if (cast.lacks("item") && cast.free().length > 0) cast.askWhich("item", agreeing.length > 0 ? agreeing : cast.free());
  const [item] = cast.of("item");
  if (cast.kind !== "bans" || !item) return;
  // A row may ban a person from several items, in further columns under the same header or none.
  for (const column of cast.free((each) => each.index > item.index && ["", stemOf(item)].includes(stemOf(each)))) {
    cast.add(column, "item", "position");
  }
}
