import type { Instant } from "../../api/http.ts";
import type { Deadline } from "../../api/rounds.ts";

export const OWN_TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** "Fri 1 Mar 2030, 17:00", by the reader's clock unless a zone is given. */
export function formatMoment(at: Instant, timeZone?: string): string {
  const moment = new Date(at);
  const day = moment.toLocaleDateString("en-GB", {
    weekday: "short",
    day: "numeric",
    month: "short",
    year: "numeric",
    timeZone,
  });
  return `${day.replace(",", "")}, ${moment.toLocaleTimeString("en-GB", { timeStyle: "short", timeZone })}`;
}

/** In the round's own zone, and by the reader's clock too where that differs. */
export function formatDeadline({ at, timeZone }: Deadline): string {
  const there = formatMoment(at, timeZone);
  const here = formatMoment(at);
  const place = timeZone.replace(/^(?!Etc).*\/(.*)/, "$1 time").replaceAll("_", " ");
  if (there === here) return `${there} ${place}`;
  const [day, time] = here.split(", ");
  return `${there} ${place} (${there.startsWith(day) ? time : here} for you)`;
}
