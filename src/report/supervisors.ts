import { InputError } from "../base/errors.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import { type GroupLoad, groupLoadsOf } from "../explain/loads.ts";
import { type Recalled, recall } from "../explain/recall.ts";
import { placesOf } from "../explain/statistics.ts";
import { resultIssue } from "../messages/issues/results.ts";
import { nameOf, namesOf, oneLine } from "../messages/text.ts";
import { countOf } from "../messages/words.ts";
import { type Assignment, NO_LIMIT, type ProblemDocument } from "../problem/document.ts";
import type { SavedResult } from "../rules/types.ts";
import { html, type Markup, paragraphs, section, table } from "./html/markup.ts";
import { page } from "./html/page.ts";

export interface SupervisorListOptions {
  /** The default is "Supervisors' lists". */
  title?: string;
  /** People's addresses, which a problem document never holds. */
  contacts?: readonly { id: string; email?: string }[];
}

function sheetOf({ id, email, load, capacity, min, items }: GroupLoad, place: number): Markup {
  const seats = items.flatMap((item) => item.people.map((person) => ({ item, person })));
  const hasAddresses = seats.some(({ person }) => person.email);
  const rows = seats.map(({ item, person }) => [
    nameOf(person),
    `${nameOf(item)}${item.load === 1 ? "" : ` × ${item.load}`}`,
    ...(hasAddresses ? [oneLine(person.email ?? "")] : []),
  ]);
  const empty = items.filter(({ people }) => people.length === 0);
  const bounds = `${min ? `the minimum is ${min}, ` : ""}and ${capacity === NO_LIMIT ? "there is no limit" : `the limit is ${capacity}`}`;
  return section(
    `group-${place}`,
    oneLine(id),
    paragraphs([`${email ? `${oneLine(email)}. ` : ""}The load is ${load}, ${bounds}.`], "muted"),
    rows.length > 0 &&
      table([["Person", "Item", ...(hasAddresses ? ["Address"] : [])], ...rows], { label: `People of ${oneLine(id)}` }),
    paragraphs(empty.length > 0 ? [`Nobody has ${namesOf(empty, Infinity)}.`] : [], "small"),
  );
}

/** A page that prints as one sheet for each group. It shows nobody's choices. */
export function supervisorPage(loads: readonly GroupLoad[], title = "Supervisors' lists"): string {
  if (loads.length === 0) throw new InputError([resultIssue("no-groups-to-list", {})]);
  const body = html`<div class="sheets"><header><h1>${oneLine(title)}</h1>
<p class="muted">${countOf(loads.length, "list")}. Each prints on a page of its own.</p></header>
<main>${loads.map(sheetOf)}</main></div>`;
  return page(title, body);
}

export function supervisorListsOn({ problem, allocation, result }: Recalled, options: SupervisorListOptions): string {
  const emails = new Map(options.contacts?.map(({ id, email }) => [id, email]));
  const loads = groupLoadsOf(problem.document, placesOf(problem, allocation, result), (id) => emails.get(id));
  return supervisorPage(loads, options.title);
}

/** A printable list for each group: its items, and the people on them. */
export function supervisorLists(
  document: ProblemDocument,
  result: SavedResult | Assignment,
  options: SupervisorListOptions = {},
): string {
  requireKnownOptions(options, ["title", "contacts"]);
  return supervisorListsOn(recall(document, result), options);
}
