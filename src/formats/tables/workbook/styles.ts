// Number formats as ECMA-376, part 1, section 18.8 defines them, as far as they change what a cell says.
import { refuseOver } from "../limits.ts";
import { walkXml, withoutEntities } from "./xml.ts";

export interface Style {
  isDate: boolean;
  /** The digits to which a format such as `000` pads a number, or 0. */
  width: number;
  isStruck: boolean;
}

export const MOST_ENTRIES = 500_000;

const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const DAY = 86_400_000;

function showsDate(code: string): boolean {
  const tokens = code
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s)\.0+/gi, " ")
    .toLowerCase()
    .match(/[a-z0#?%]+/g);
  return tokens?.every((token) => /^(?:[dmyhs]+|a+|am|pm?|e+)$/.test(token)) ?? false;
}

export function readStyles(part: readonly Uint8Array[], file: string): Style[] {
  const codes = new Map<number, Omit<Style, "isStruck">>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let section = "";
  walkXml(part, {
    open(name, attributes) {
      if (/^(?:numFmts|fonts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      else if (section === "numFmts" && name === "numFmt") {
        const code = withoutEntities(attributes().formatCode ?? "").slice(0, 255);
        const width = /^0{2,20}$/.test(code) ? code.length : 0;
        codes.set(Number(attributes().numFmtId), { isDate: showsDate(code), width });
      } else if (section === "fonts" && name === "font") struckFonts.push(false);
      else if (section === "fonts" && name === "strike") {
        struckFonts[struckFonts.length - 1] = !/^(?:0|false)$/.test(attributes().val ?? "");
      } else if (section === "cellXfs" && name === "xf") {
        const { numFmtId, fontId } = attributes();
        const id = Number(numFmtId);
        const format = codes.get(id) ?? {
          isDate: BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to),
          width: 0,
        };
        styles.push({ ...format, isStruck: struckFonts[Number(fontId)] ?? false });
      }
      refuseOver(MOST_ENTRIES, codes.size + struckFonts.length + styles.length, "styles and links", file);
    },
  });
  return styles;
}

/** Items may be days or time slots. */
export function dateText(milliseconds: number, isTimeAlone = false): string {
  const [day, time] = new Date(Math.round(milliseconds / 1000) * 1000).toJSON()?.slice(0, 19).split("T") ?? [];
  if (time === undefined) return "#VALUE!";
  if (isTimeAlone || day.startsWith("1899-12")) return time.replace(/:00$/, "");
  return time === "00:00:00" ? day : `${day} ${time}`;
}

/** A stored number as a spreadsheet would save it in a CSV file. */
export function numberText(stored: string, style: Style | undefined, isFrom1904: boolean): string {
  // A long id keeps every digit that was stored.
  if (!style?.isDate && /^(?:0|[1-9]\d*)$/.test(stored))
    return style?.width ? stored.padStart(style.width, "0") : stored;
  const number = stored.trim() === "" ? Number.NaN : Number(stored);
  if (!Number.isFinite(number)) return stored;
  if (!style?.isDate) return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  const origin = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return dateText(origin + number * DAY, number >= 0 && number < 1);
}
