import { InputError } from "../base/errors.ts";
import type { Message } from "../messages/catalogue.ts";
import { roundIssue } from "../messages/issues/round.ts";
import type { Deadline, DeadlineInput, Instant } from "./state.ts";

const DAY = 24 * 60 * 60 * 1000;

function refuse(part: keyof DeadlineInput, issue: Message): never {
  throw new InputError([{ ...issue, path: `deadline.${part}` }]);
}

/** What a clock in the zone shows at a moment, read as if it were UTC. */
function clockIn(timeZone: string): (moment: number) => number {
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return (moment) => {
      const [, sign = "+", hours = 0, minutes = 0] = format.format(moment).match(/GMT([+-])(\d+):(\d+)/) ?? [];
      return moment + Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
    };
  } catch {
    return refuse("timeZone", roundIssue("unknown-time-zone", { zone: timeZone }));
  }
}

/** A time that the clocks show twice means the later, which cuts nobody short. */
export function toDeadline({ local, timeZone }: DeadlineInput): Deadline {
  const shown = Date.parse(`${local}:00Z`);
  if (Number.isNaN(shown) || new Date(shown).toISOString().slice(0, 16) !== local) {
    refuse("local", roundIssue("bad-deadline", { found: local }));
  }
  const clock = clockIn(timeZone);
  const moments = [shown - DAY, shown + DAY]
    .map((near) => shown - (clock(near) - near))
    .filter((moment) => clock(moment) === shown);
  if (moments.length === 0) refuse("local", roundIssue("deadline-skipped", { zone: timeZone }));
  return { local, timeZone, at: new Date(Math.max(...moments)).toISOString() };
}

export function hasPassed(deadline: Deadline | null, now: Instant): boolean {
  return deadline !== null && deadline.at <= now;
}

export function requireFuture(deadline: Deadline | null, now: Instant): void {
  if (hasPassed(deadline, now)) refuse("local", roundIssue("deadline-passed", {}));
}
