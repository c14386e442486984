import { fold } from "../names.ts";

export type DateOrder = "dmy" | "mdy";

const MONTHS = [
  /\b(?:jan|ene|gen)/,
  /\bfe[bv]/,
  /\b(?:mar(?!di|te)|mrz|maa?rt|mrt)/,
  /\ba[pvb]r/,
  /\b(?:ma[iyg]|mei)/,
  /\b(?:jun|juin|giu)/,
  /\b(?:jul|juil|lug)/,
  /\b(?:aug|aou|ago)/,
  /\bse[pt]/,
  /\bo[cktu]t/,
  /\bnov/,
  /\bd[ei][cz]/,
];
const CLOCK = /(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?|(?<=\d{4} )(\d{1,2})\.(\d\d)(?:\.(\d\d))?/;
const AFTERNOON = /(?<![a-z])p\.? ?m\b|下午|午後|오후|μ\.?μ|nachm/;
const MORNING = /(?<![a-z])a\.? ?m\b(?! \d)|上午|午前|오전|π\.?μ|vorm/;
const DAY = 86_400_000;
/** Spreadsheets count days from here. */
const SERIAL_ORIGIN = Date.UTC(1899, 11, 30);

function dayOf(text: string, order: DateOrder): number | undefined {
  const parts = text.match(/\d+/g) ?? [];
  const [a, b, c] = parts.map(Number);
  const named = MONTHS.findIndex((month) => month.test(text)) + 1;
  const isYearFirst = parts[0]?.length === 4;
  let date: number[];
  if (parts.length === 2 && named > 0) date = isYearFirst ? [a, named, b] : [b, named, a];
  else if (parts.length !== 3) return undefined;
  else if (isYearFirst) date = [a, b, c];
  // Nobody who writes full stops in a date puts the month first.
  else date = order === "dmy" || /\d\. ?\d/.test(text) ? [c, b, a] : [c, a, b];
  const [year, month, day] = date;
  if (month < 1 || month > 12 || day < 1 || day > 31 || year > 9999) return undefined;
  return Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
}

/** Milliseconds on a scale that only serves to compare, or undefined for what is no date in this order. */
export function parseTime(cell: string, order: DateOrder): number | undefined {
  if (cell.length > 80) return undefined;
  if (/^\d{5}(?:[.,]\d+)?$/.test(cell)) return SERIAL_ORIGIN + Math.round(Number(cell.replace(",", ".")) * DAY);
  if (/^\d{10}(?:\d{3})?$/.test(cell)) return Number(cell.padEnd(13, "0"));
  const text = fold(cell);
  const clock = CLOCK.exec(text);
  if (!clock) return dayOf(text, order);
  const after = text.slice(clock.index + clock[0].length);
  const zone = /([+-])(\d{1,2}):?(\d\d)?\s*$/.exec(after);
  const day = dayOf(`${text.slice(0, clock.index)} ${after.slice(0, zone?.index)}`, order);
  if (day === undefined) return undefined;
  const [hour, minute, second = 0] = clock.slice(1).filter(Boolean).map(Number);
  const isAfternoon = AFTERNOON.test(text);
  const fullHour = isAfternoon || MORNING.test(text) ? (hour % 12) + (isAfternoon ? 12 : 0) : hour;
  const offset = zone ? Number(`${zone[1]}1`) * (Number(zone[2]) * 60 + Number(zone[3] ?? 0)) : 0;
  return day + ((fullHour * 60 + minute - offset) * 60 + second) * 1000;
}

export function isTime(cell: string): boolean {
  return (parseTime(cell, "dmy") ?? parseTime(cell, "mdy")) !== undefined;
}

/** A date with a time of day, which no other answer resembles. */
export function isTimestamp(cell: string): boolean {
  return cell.length <= 80 && CLOCK.test(cell) && /\d{4}|\d\/\d+\/\d/.test(cell) && isTime(cell);
}
