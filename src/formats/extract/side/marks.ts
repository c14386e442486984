import { yesOrNo } from "../../tables/vocabulary.ts";
import { saysActive, saysNot, saysWithdrawn } from "../../words/side-headers.ts";

const MOST_WORDS = 8;

/** "Withdrawn", "cancelled in May" or "not running". A longer text is about something else. */
export function isMarkedOff(cell: string): boolean {
  const words = cell.split(" ", MOST_WORDS + 1);
  if (words.length > MOST_WORDS) return false;
  const isNegated = saysNot(words[0]);
  const isAlone = words.length === 1 || /\W$/.test(words[0]) || /^(?:by|in|on|for|as|due|[^\p{L}].*)$/iu.test(words[1]);
  return isNegated ? saysActive(words.slice(1, 3).join(" ")) : isAlone && saysWithdrawn(words[0]);
}

/** What a cell says of whether an item is on offer, if it says anything. */
export function isOnOffer(cell: string): boolean | undefined {
  if (isMarkedOff(cell)) return false;
  if (/^[✓✔☑]/.test(cell)) return true;
  return yesOrNo(cell.replace(/^([01])\.0$/, "$1")) ?? (!cell.includes(" ") && saysActive(cell) ? true : undefined);
}

/** The parts of "4", "4 pupils" or "2-4". */
export function wordedAmount(cell: string): { least?: string; most: string; unit: string } | undefined {
  const [, least, most, unit] =
    /^(?:(\d{1,3}) ?[-–~〜] ?)?(\d{1,3})(?: (\p{L}{2,15}\.?)|(\p{Lo}{1,2}))?$/u
      .exec(cell)
      ?.filter((part, at) => at < 3 || part) ?? [];
  return most ? { least, most, unit: unit ?? "" } : undefined;
}
