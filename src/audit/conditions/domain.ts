import { InputError } from "../../base/errors.ts";
import { fractionText } from "../../base/fraction.ts";
import { auditIssue } from "../../messages/issues/audit.ts";
import { requireSupported } from "../../problem/features.ts";
import type { Person, Problem } from "../../problem/problem.ts";

/** Whether a condition holds: a sentence that says why, and the witness or the counterexample as data. */
export type Condition<Witness, Counterexample> = { because: string } & (
  | ({ holds: true } & Witness)
  | ({ holds: false } & Counterexample)
);

/** As many people as items, one seat each, complete rankings without ties, and no constraints. Gaps may tie. */
export function requirePapersDomain(problem: Problem): void {
  const { people, items } = problem;
  const subject = "A condition of the paper";
  if (people.length !== items.length) {
    throw new InputError([auditIssue("conditions-need-square", { people: people.length, items: items.length })]);
  }
  requireSupported(problem, subject, []);
  const seatless = [...problem.itemIndex].filter(([, index]) => items[index].capacity === 0);
  if (seatless.length > 0) {
    throw new InputError(seatless.map(([item]) => auditIssue("conditions-need-seat", { item })));
  }
}

/** The paper's integer on the canonical scale, and a fraction on the other. */
export function positionText({ scale }: Problem, { positions }: Person, p: number, q: number): string {
  const denominator = scale === "canonical" ? 1 : positions.denominator;
  return fractionText(BigInt(positions.numerator(p, q)), BigInt(denominator));
}
