import type { Issue } from "../../base/errors.ts";
import { nearest } from "../../base/nearest.ts";
import { describeValue, isRecord } from "../../base/untrusted.ts";
import type { Place } from "../../messages/catalogue.ts";
import { documentIssue, type Part, type Shape } from "../../messages/issues/document.ts";
import { type NameUse, nameIssue } from "../../messages/issues/names.ts";

type Kind = "item" | "person" | "group";

/** The place of a field or an element, such as `.capacity` or `[2]`, inside `place`. */
export function within<Within extends Place>(place: Within, step: string): Within {
  return { ...place, path: `${place.path ?? ""}${step}`.replace(/^\./, "") };
}

// Each suggestion scans all known names, so a file that is wrong throughout gets only so many.
const MOST_SUGGESTIONS = 50;

/** Checks the parts of an untrusted document, and gathers every issue instead of stopping at the first. */
export class Inspector {
  readonly issues: Issue[] = [];
  readonly ignoredFields = new Set<string>();
  private readonly suggestions = new Map<string, string | undefined>();

  report(issue: Issue): undefined {
    this.issues.push(issue);
  }

  expected(part: Part, expected: Shape, value: unknown): undefined {
    const found = value === undefined ? undefined : describeValue(value);
    return this.report(documentIssue("field-of-wrong-type", { ...part, expected, found }));
  }

  /** A mistyped field would silently change the problem, so it is refused. Other extra fields are the user's own. */
  strangeField(place: Place, field: string, known: readonly string[]): void {
    const lookalikes = known.filter((name) => name.slice(0, 2).toLowerCase() === field.slice(0, 2).toLowerCase());
    const suggestion = nearest(field, lookalikes);
    if (suggestion) this.report(documentIssue("misspelt-field", { ...place, field, suggestion }));
    else this.ignoredFields.add(field);
  }

  list(part: Part, value: unknown, limit: number): readonly unknown[] {
    if (!Array.isArray(value)) return this.expected(part, "list", value) ?? [];
    if (value.length <= limit) return value;
    return this.report(documentIssue("too-many-entries", { ...part, count: value.length, limit })) ?? [];
  }

  id(part: Part, value: unknown): string | undefined {
    if (typeof value !== "string") return this.expected(part, "text", value);
    return value.trim() === "" ? this.report(documentIssue("blank-field", part)) : value;
  }

  amount(part: Part, value: unknown, shape: "number" | "whole-number"): number | undefined {
    const fits = shape === "number" ? Number.isFinite(value) : Number.isSafeInteger(value);
    return fits && (value as number) >= 0 ? (value as number) : this.expected(part, shape, value);
  }

  /** Reports that `name` is not among `known`, with the nearest that is. */
  unknown(place: Place, kind: Kind, name: string, known: Iterable<string>, usedIn: NameUse): void {
    const key = `${kind} ${name}`;
    if (!this.suggestions.has(key) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(key, nearest(name, known));
    }
    const suggestion = this.suggestions.get(key);
    const facts = { ...place, [kind]: name, usedIn, ...(suggestion !== undefined && { suggestion }) };
    this.report(nameIssue(`unknown-${kind}`, facts as never));
  }

  /** Indexes a list of things with ids, and passes each sound one on to `inspect`. */
  entries(
    { field, kind, most, bare }: { field: string; kind: Kind; most: number; bare?: boolean },
    value: unknown,
    inspect: (entry: Record<string, unknown>, place: Place, id: string) => void,
  ): Map<string, number> {
    const index = new Map<string, number>();
    const rows = this.list({ path: field, field }, value, most);
    for (let row = 0; row < rows.length; row++) {
      const given = rows[row];
      const path = `${field}[${row}]`;
      const entry = bare && typeof given === "string" ? { id: given } : given;
      if (!isRecord(entry)) {
        this.expected({ path, field: "entry", of: kind }, bare ? "id-or-entry" : "entry", entry);
        continue;
      }
      const id = this.id({ path, field: "id", of: kind }, entry.id);
      if (id === undefined) continue;
      const place: Place = { path };
      place[kind] = id;
      if (index.has(id)) this.report(documentIssue("repeated-id", { ...place, kind, id }));
      else index.set(id, row);
      inspect(entry, place, id);
    }
    return index;
  }

  /** The rows of an assignment, or of a result that holds one. Its ids may be any. */
  assignment(part: Part, given: unknown, most: number): readonly unknown[] {
    const rows = this.list(part, isRecord(given) ? given.assignment : given, most);
    const seen = new Set<string>();
    for (const [row, entry] of rows.entries()) {
      const path = `${part.path ?? "assignment"}[${row}]`;
      if (!isRecord(entry)) {
        this.expected({ path, field: "entry", of: "entry" }, "pair", entry);
        continue;
      }
      const person = this.id({ path, field: "person" }, entry.person);
      if (entry.item !== null) this.id({ path, field: "item" }, entry.item);
      if (person === undefined) continue;
      if (seen.has(person)) this.report(documentIssue("placed-twice", { path, person }));
      seen.add(person);
    }
    return rows;
  }
}
