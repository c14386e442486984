function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

/** For each of a workbook's styles, the digits to which a format such as `000` pads a number, or 0. */
export function paddedWidths(styles: string): number[] {
  const widths = new Map<string | undefined, number>();
  for (const [tag] of styles.matchAll(/<numFmt\s[^<>]*/g)) {
    const code = attribute(tag, "formatCode") ?? "";
    if (/^0{2,20}$/.test(code)) widths.set(attribute(tag, "numFmtId"), code.length);
  }
  if (widths.size === 0) return [];
  const ofCells = styles.slice(styles.indexOf("<cellXfs"), styles.indexOf("</cellXfs>"));
  return Array.from(ofCells.matchAll(/<xf\b[^<>]*/g), ([tag]) => widths.get(attribute(tag, "numFmtId")) ?? 0);
}

/** A sheet in which a 7 that is shown as 007 has become that text, as it would in a CSV file. */
export function withPadding(sheet: string, widths: readonly number[]): string {
  if (widths.length === 0) return sheet;
  return sheet.replace(/(<c [^<>]{0,80})><v>(\d{1,20})<\/v>/g, (cell, tag: string, digits: string) => {
    const width = widths[Number(attribute(tag, "s"))];
    if (!width || (attribute(tag, "t") ?? "n") !== "n") return cell;
    return `${tag.replace(' t="n"', "")} t="str"><v>${digits.padStart(width, "0")}</v>`;
  });
}
