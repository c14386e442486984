// Reads SpreadsheetML (ECMA-376) as a stream. Libraries that give only cells lose merges, hidden rows and formulas.
import { allDistinct } from "../../../base/collections.ts";
import { InputError } from "../../../base/errors.ts";
import { fileIssue } from "../../../messages/issues/files.ts";
import type { Source } from "../../options.ts";
import { giveUp } from "../../reading-log.ts";
import type { Sheet } from "../csv.ts";
import { limitsOf, refuseOver } from "../limits.ts";
import { refuseFormat } from "../text.ts";
import { type Parts, unpack } from "./archive.ts";
import { SheetBuilder } from "./sheet-builder.ts";
import { MOST_ENTRIES, readStyles } from "./styles.ts";
import { readWorksheet, storedText } from "./worksheet.ts";
import { type Attributes, isTrue, localName, walkXml, withoutEntities } from "./xml.ts";

const WORKBOOK = "xl/workbook.xml";

function refuseOtherArchive(parts: Parts, file: string): never {
  if (parts.has("content.xml")) refuseFormat("openDocument", file);
  if (parts.has("xl/workbook.bin")) refuseFormat("xlsb", file);
  return refuseFormat(parts.has("index/document.iwa") ? "numbers" : "zip", file);
}

/** The attributes of each element of one name, without their prefixes. */
function elementsIn(part: readonly Uint8Array[] | undefined, wanted: string, file: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(part ?? [], {
    open(name, attributes) {
      if (name !== wanted) return;
      const entries = Object.entries(attributes()).map(([key, value = ""]) => [localName(key), withoutEntities(value)]);
      refuseOver(MOST_ENTRIES, found.push(Object.fromEntries(entries)), "styles and links", file);
    },
  });
  return found;
}

/** A text may come in several runs, and with a guide to its pronunciation that is no part of it. */
function readTexts(part: readonly Uint8Array[], source: Source): string[] {
  const most = limitsOf(source).listEntries;
  const texts: string[] = [];
  let [text, isWithin, isGuide] = ["", false, false];
  const add = (stored: string) => refuseOver(most, texts.push(storedText(stored)), "different texts", source.name);
  walkXml(part, {
    shortcut: { pattern: /<si><t>([^<&]*)<\/t><\/si>/g, take: (match) => add(match[1]) },
    open(name) {
      if (name === "rPh") isGuide = true;
      isWithin = name === "t" && !isGuide;
    },
    close(name) {
      isWithin = false;
      if (name === "rPh") isGuide = false;
      if (name !== "si") return;
      add(text);
      text = "";
    },
    text(run) {
      if (isWithin) text += run;
    },
  });
  return texts;
}

function readSheets(source: Source): Sheet[] {
  const file = source.name;
  const parts = unpack(source);
  if (!parts.has(WORKBOOK)) refuseOtherArchive(parts, file);
  const links = elementsIn(parts.get("xl/_rels/workbook.xml.rels"), "Relationship", file).map(
    ({ Id, Type = "", Target = "" }) => ({
      id: Id,
      type: Type.slice(Type.lastIndexOf("/") + 1),
      path: (Target.startsWith("/") ? Target.slice(1) : `xl/${Target.replace(/^\.\//, "")}`).toLowerCase(),
    }),
  );
  const partOfType = (wanted: string) =>
    parts.get(links.find(({ type }) => type === wanted)?.path ?? `xl/${wanted.toLowerCase()}.xml`);
  const [texts, styles] = [partOfType("sharedStrings"), partOfType("styles")];
  const shared = {
    file,
    texts: texts ? readTexts(texts, source) : [],
    styles: styles ? readStyles(styles, file) : [],
    isFrom1904: elementsIn(parts.get(WORKBOOK), "workbookPr", file).some(({ date1904 }) => isTrue(date1904)),
    isUnworked: elementsIn(parts.get(WORKBOOK), "calcPr", file).some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
  };
  const linkOf = new Map(links.map((link) => [link.id, link]));
  // Macros that were once a sheet are listed with no part.
  const listed = elementsIn(parts.get(WORKBOOK), "sheet", file).filter(({ id }) => id);
  // A sheet that is listed many times would be read as often.
  if (!allDistinct(listed.map(({ id }) => linkOf.get(id)?.path))) throw new RangeError("sheets");
  const builder = new SheetBuilder(source);
  for (const { id, name = "" } of listed) {
    const { type = "worksheet", path = "" } = linkOf.get(id) ?? {};
    // A chart or a dialog counts as an empty sheet, so that the others keep their numbers.
    if (type === "worksheet") readWorksheet(parts.get(path) ?? [], shared, builder);
    builder.finish(storedText(name));
  }
  return builder.sheets;
}

export function parseXlsx(source: Source): Sheet[] {
  try {
    return readSheets(source);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return giveUp(fileIssue("workbook-damaged", { file: source.name }));
  }
}
