import type { Issue } from "../base/errors.ts";
import { nearest, nearestField } from "../base/nearest.ts";
import { describeValue, isRecord } from "../base/untrusted.ts";
import { didYouMean, quote } from "../messages/words.ts";

/** Where an issue lies, and whom it concerns. */
export type Place = Omit<Issue, "message">;

/** The place of a field or an element, such as `.capacity` or `[2]`, inside `place`. */
export function within(place: Place, step: string): Place {
  return { ...place, path: `${place.path ?? ""}${step}`.replace(/^\./, "") };
}

// Each suggestion scans all known names, so a file that is wrong throughout gets only so many.
const MOST_SUGGESTIONS = 50;

/** Checks the parts of an untrusted document, and gathers every issue instead of stopping at the first. */
export class Inspector {
  readonly issues: Issue[] = [];
  private readonly unknownFields = new Map<string, string | undefined>();
  private readonly suggestions = new Map<string, string | undefined>();

  /** Fields that mean nothing here and look like no field that does. */
  get ignoredFields(): string[] {
    return [...this.unknownFields].filter(([, meant]) => meant === undefined).map(([field]) => field);
  }

  report(place: Place, message: string): undefined {
    this.issues.push({ ...place, message });
  }

  expected(place: Place, subject: string, kind: string, value: unknown): undefined {
    return this.report(
      place,
      `${subject} must be ${kind}, but it is ${value === undefined ? "missing" : describeValue(value)}.`,
    );
  }

  /** A mistyped field would silently change the problem, so it is refused. Other extra fields are the user's own. */
  fields(place: Place, record: Record<string, unknown>, known: readonly string[]): void {
    for (const field of Object.keys(record)) {
      if (known.includes(field)) continue;
      const suggestion = nearestField(field, known);
      this.unknownFields.set(field, suggestion);
      if (suggestion) {
        this.report({ ...place, suggestion }, `There is no field ${quote(field)}.${didYouMean(suggestion)}`);
      }
    }
  }

  list(place: Place, subject: string, value: unknown, most: number): readonly unknown[] {
    if (!Array.isArray(value)) return this.expected(place, subject, "a list", value) ?? [];
    if (value.length <= most) return value;
    return this.report(place, `${subject} has ${value.length} entries, over the limit of ${most}.`) ?? [];
  }

  id(place: Place, subject: string, value: unknown): string | undefined {
    if (typeof value !== "string") return this.expected(place, subject, "text", value);
    return value.trim() === "" ? this.report(place, `${subject} is blank.`) : value;
  }

  optional(place: Place, subject: string, value: unknown, type: "string" | "boolean"): void {
    if (value !== undefined && typeof value !== type) {
      this.expected(place, subject, type === "string" ? "text" : "true or false", value);
    }
  }

  amount(place: Place, subject: string, value: unknown, kind: "number" | "whole number"): number | undefined {
    const fits = kind === "number" ? Number.isFinite(value) : Number.isSafeInteger(value);
    return fits && (value as number) >= 0
      ? (value as number)
      : this.expected(place, subject, `a ${kind} from 0 up`, value);
  }

  /** Reports that `name` is not among `known`, with the nearest that is. */
  unknown(place: Place, kind: "item" | "person" | "group", name: string, known: Iterable<string>, lead: string): void {
    const key = `${kind} ${name}`;
    if (!this.suggestions.has(key) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(key, nearest(name, known));
    }
    const suggestion = this.suggestions.get(key);
    this.report(
      { ...place, [kind]: name, ...(suggestion !== undefined && { suggestion }) },
      `${lead} the unknown ${kind} ${quote(name)}.${didYouMean(suggestion)}`,
    );
  }

  /** Indexes a list of things with ids, and passes each sound one on to `inspect`. */
  entries(
    { field, kind, most, bare }: { field: string; kind: "item" | "person" | "group"; most: number; bare?: boolean },
    value: unknown,
    inspect: (entry: Record<string, unknown>, place: Place, id: string) => void,
  ): Map<string, number> {
    const index = new Map<string, number>();
    for (const [row, given] of this.list({ path: field }, `"${field}"`, value, most).entries()) {
      const path = `${field}[${row}]`;
      const entry = bare && typeof given === "string" ? { id: given } : given;
      if (!isRecord(entry)) {
        this.expected({ path }, `Each ${kind}`, `${bare ? "an id as text, or " : ""}an object with an id`, entry);
        continue;
      }
      const id = this.id({ path }, `The id of each ${kind}`, entry.id);
      if (id === undefined) continue;
      const place = { path, [kind]: id };
      if (index.has(id)) this.report(place, `The ${kind} ${quote(id)} appears twice.`);
      else index.set(id, row);
      inspect(entry, place, id);
    }
    return index;
  }
}
