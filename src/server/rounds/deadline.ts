import type { Deadline, DeadlineInput } from "../../api/rounds.ts";
import { quote } from "../../messages/words.ts";
import { DAY } from "../db/schema.ts";
import { invalid } from "../http/refusal.ts";

function refuse(part: keyof DeadlineInput, message: string): never {
  throw invalid([{ path: `deadline.${part}`, message }]);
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
    return refuse("timeZone", `There is no time zone ${quote(timeZone)}. Use a name such as Europe/Paris.`);
  }
}

/** A time that the clocks show twice means the later, which cuts nobody short. */
export function toDeadline({ local, timeZone }: DeadlineInput): Deadline {
  const shown = Date.parse(`${local}:00Z`);
  if (Number.isNaN(shown) || new Date(shown).toISOString().slice(0, 16) !== local) {
    refuse("local", `The deadline must be a date and time such as 2030-03-01T17:00, not ${quote(local)}.`);
  }
  const clock = clockIn(timeZone);
  const moments = [shown - DAY, shown + DAY]
    .map((near) => shown - (clock(near) - near))
    .filter((moment) => clock(moment) === shown);
  if (moments.length === 0) refuse("local", `The clocks in ${timeZone} skip that time. Choose an hour later.`);
  return { local, timeZone, at: new Date(Math.max(...moments)).toISOString() };
}

export function hasPassed(deadline: Deadline | null): boolean {
  return deadline !== null && Date.parse(deadline.at) <= Date.now();
}

export function requireFuture(deadline: Deadline | null): void {
  if (hasPassed(deadline)) refuse("local", "That deadline has passed. Choose a later one, or none.");
}
