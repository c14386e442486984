import { groupBy } from "../base/collections.ts";
import { ConstraintError, InputError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { isRecord } from "../base/untrusted.ts";
import { constraintIssue } from "../messages/issues/constraints.ts";
import { documentIssue } from "../messages/issues/document.ts";
import { readPlaces } from "./allocation.ts";
import { expand, type ProblemDocument } from "./document.ts";

const MOST_SUGGESTIONS = 20;

/** The item of everybody who keeps a seat from an earlier round, given as an assignment or a result. */
export function keptSeats(document: ProblemDocument, keep: unknown): Map<string, string> {
  const seats = new Map<string, string>();
  if (keep === undefined || keep === null) return seats;
  for (const { person, item } of readPlaces(keep, "keep")) if (item !== null) seats.set(person, item);

  const items = new Set(document.items.map((item) => expand(item).id));
  const missing = [...groupBy(seats.values(), (item) => (items.has(item) ? undefined : item))];
  if (missing.length > 0) {
    throw new InputError(
      missing.map(([item, { length }], place) => {
        const suggestion = place < MOST_SUGGESTIONS ? nearest(item, items) : undefined;
        return documentIssue("kept-item-missing", { item, people: length, suggestion });
      }),
    );
  }
  const elsewhere = (document.pins ?? []).flatMap(({ person, item: pin }) => {
    const item = seats.get(person) ?? pin;
    return item === pin ? [] : constraintIssue("kept-but-pinned", { person, item, pin });
  });
  if (elsewhere.length > 0) throw new ConstraintError(elsewhere);
  return seats;
}

/** The seats that an untrusted result says were kept, if it is of a second round. */
export function keptIn(result: unknown): unknown {
  if (!isRecord(result) || !Array.isArray(result.kept)) return undefined;
  const kept = new Set(result.kept);
  return readPlaces(result, "keep").filter(({ person }) => kept.has(person));
}
