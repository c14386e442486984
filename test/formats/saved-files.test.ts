import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.ts";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { LONG } from "../support/scale.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const ROWS = [
  ["person", "Café", "Maps, old", "Zoë’s"],
  ["007", "1.5", "2", "-3"],
  ["Renée", "4", "", "0.25"],
];
const csv = (delimiter = ",", end = "\n", rows = ROWS) =>
  rows.map((row) => row.map((cell) => (cell.includes(delimiter[0]) ? `"${cell}"` : cell)).join(delimiter)).join(end);
const CLEAN = csv();
const utf16 = (text) => Buffer.from(text, "utf16le");
const workbook = async (sheets) =>
  source(await writeWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows }))), "in.xlsx");

describe("a file as people save it equals its clean twin", async () => {
  const clean = (await read(CLEAN, { values: "ratings" })).document;

  test("the twin", () => {
    expect(spell(clean)).toBe("007: Café:1.5 Maps, old:2 Zoë’s:-3 | Renée: Café:4 Zoë’s:0.25");
  });

  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", utf16(`\ufeff${csv("\t", "\r\n")}`)],
    ["UTF-16 the other way round", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 without a mark", utf16(CLEAN)],
    ["windows-1252", Buffer.from(CLEAN.replace("’", "\x92"), "latin1")],
    ["separate accents", CLEAN.normalize("NFD")],
    ["semicolons and decimal commas", csv(";").replaceAll(".", ",")],
    ["a declared separator", `sep=;\n${csv(";")}`],
    ["mixed line ends", CLEAN.replace("\n", "\r\n").replace(/\n(?=R)/, "\r")],
    ["spaces around cells", csv(", ").replaceAll("\n", " \n\u00a0")],
    ["a title", `Seminars, autumn\n\n${CLEAN}`],
    ["export details", `Name:,Seminars,,\nDate:,2026-10-05,,\n,,,\n${CLEAN}`],
    ["a row of dashes", CLEAN.replace("\n", "\n-,-,,-\n")],
    ["group names that sound like a header", `Details,Values,,\n${CLEAN}`],
    ["group names", `,Morning,,Evening\n${CLEAN}`],
    ["empty rows and columns", `\n${CLEAN.replace(/^/gm, ",").replaceAll("\n", ",\n,,,\n")}\n\n`],
    ["a header in the middle", CLEAN.replace(/\nR/, `\n${CLEAN.split("\n")[0]}\nR`)],
    ["a code fence", `\`\`\`csv\n${CLEAN}\n\`\`\``],
  ])("%s", async (_, content) => {
    expect((await read(source(content), { values: "ratings" })).document).toEqual(clean);
  });

  test("a workbook, behind a sheet of notes", async () => {
    const typed = ROWS.map((row, at) => row.map((cell, column) => (at && column && cell ? Number(cell) : cell)));
    const file = await workbook({ "Read me": [["Ask the office."], ["Thanks"]], Answers: typed });
    expect((await read(file, { values: "ratings" })).document).toEqual(clean);
  });
});

describe("encodings", () => {
  const withName = (bytes) => source(Uint8Array.from([...strToU8("person,choice 1\n"), ...bytes, ...strToU8(",a")]));
  const lukasz = withName([0xa3, 0x75, 0x6b, 0x61, 0x73, 0x7a]);

  test("a guess is noted with a word to check, and can be overruled", async () => {
    expect((await read(lukasz)).notes.join()).toContain('"Łukasz" looks wrong, give the option encoding');
    expect(spell((await read(lukasz, { encoding: "windows-1250" })).document)).toBe("Łukasz: a");
    expect(await issuesOf(read(lukasz, { encoding: "klingon" }))).toMatchObject([{ option: "encoding" }]);
  });

  test("Cyrillic is recognised", async () => {
    const name = "Александра Петровна Иванова";
    const bytes = [...name].map((letter) => (letter === " " ? 32 : letter.charCodeAt(0) - 0x350));
    expect(spell((await read(withName(bytes))).document)).toBe(`${name}: a`);
  });

  test("one foreign row in UTF-8 is refused by its number", async () => {
    const mixed = withName([...strToU8("Zoë,a\nRenée,a\nJos"), 0xe9]);
    expect(await issuesOf(read(mixed))).toMatchObject([{ row: 4, option: "encoding" }]);
  });
});

describe("workbooks", () => {
  const term = (item) => [
    ["person", "choice 1"],
    ["ann", item],
  ];

  async function edited(edit, others = {}) {
    const parts = unzipSync(
      (
        await workbook({
          Answers: [
            ["person", "a", "b"],
            ["ann", 7, 2],
          ],
        })
      ).bytes,
    );
    for (const [path, change] of Object.entries({ "xl/worksheets/sheet1.xml": edit, ...others })) {
      parts[path] = strToU8(change(new TextDecoder().decode(parts[path])));
    }
    return source(zipSync(parts), "in.xlsx");
  }

  test("two sheets of preferences need --sheet", async () => {
    const file = await workbook({ Autumn: term("a"), Spring: term("b") });
    expect(await issuesOf(read(file))).toMatchObject([{ option: "sheet", choices: ["Autumn", "Spring"] }]);
    expect(spell((await read(file, { sheet: "spring" })).document)).toBe("ann: b");
    expect(spell((await read(file, { sheet: "1" })).document)).toBe("ann: a");
    expect(await issuesOf(read(file, { sheet: "Summer" }))).toMatchObject([{ option: "sheet" }]);
  });

  test("a cell's error is no blank", async () => {
    const file = await edited((xml) => xml.replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="e"><v>#N/A</v></c>'));
    expect(await issuesOf(read(file, { values: "ratings" }))).toMatchObject([{ row: 2, column: '"a"' }]);
  });

  test("padded numbers, days and times are read as shown", async () => {
    const formats = [0, 200, 14, 20].map((id) => `<xf numFmtId="${id}"/>`).join("");
    const styles = `<styleSheet><numFmts><numFmt numFmtId="200" formatCode="000"/></numFmts><cellXfs>${formats}</cellXfs></styleSheet>`;
    const cells = { A2: [1, 7], B1: [2, 46447], C1: [3, 9.5 / 24] };
    const restyled = (xml) =>
      xml.replace(
        /<c r="(A2|B1|C1)".*?<\/c>/g,
        (_, at) => `<c r="${at}" s="${cells[at][0]}"><v>${cells[at][1]}</v></c>`,
      );
    const { document } = await read(await edited(restyled, { "xl/styles.xml": () => styles }), { values: "ratings" });
    expect(spell(document)).toBe("007: 2027-03-01:7 09:30:2");
  });

  test("rows without addresses count, and no part is read twice", LONG, async () => {
    const rows = await edited((xml) => xml.replace("</sheetData>", `${"<row/>".repeat(2 ** 21)}</sheetData>`));
    expect((await issuesOf(read(rows)))[0].message).toMatch(/limit of .* rows/);
    const twice = await edited((xml) => xml, { "xl/workbook.xml": (xml) => xml.replace(/<sheet [^>]*>/, "$&$&") });
    expect((await issuesOf(read(twice)))[0].message).toContain("damaged");
  });

  test("a spoilt sheet before a missing one leaves no promise to fail unseen", async () => {
    const parts = unzipSync((await workbook({ Autumn: term("a"), Spring: term("b") })).bytes);
    const { "xl/worksheets/sheet2.xml": _, ...rest } = {
      ...parts,
      "xl/worksheets/sheet1.xml": strToU8("<worksheet/>"),
    };
    expect((await issuesOf(read(source(zipSync(rest), "in.xlsx"))))[0].message).toContain("damaged");
  });

  test("a far-off cell is refused before the space up to it is filled", async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const [{ message }] = await issuesOf(read(await edited((xml) => xml.replace("</sheetData>", far))));
    expect(message).toMatch(/limit of .* cells/);
  });

  test("one that unpacks past the limit is refused, though it declares no size", LONG, async () => {
    const chunks = [];
    const archive = new Zip((_, chunk) => chunks.push(chunk));
    const part = new ZipDeflate("xl/workbook.xml", { level: 1 });
    archive.add(part);
    const megabyte = new Uint8Array(2 ** 20);
    for (let size = 0; size <= LIMITS.unpackedWorkbookBytes; size += megabyte.length) part.push(megabyte);
    part.push(megabyte, true);
    archive.end();
    expect((await issuesOf(read(source(Buffer.concat(chunks)))))[0].message).toContain("when unpacked");
  });

  test.each([
    ["damaged", async () => (await workbook({ Answers: term("a") })).bytes.subarray(0, 700)],
    ["OpenDocument", () => zipSync({ "content.xml": strToU8("<a/>") })],
    ["zip archive", () => zipSync({ "answers.csv": strToU8("a") })],
    [".xls", () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0)],
    ["not text", () => Uint8Array.from({ length: 300 }, (_, at) => at % 7)],
  ])("what is %s says so", async (words, make) => {
    expect((await issuesOf(read(source(await make()))))[0].message).toContain(words);
  });
});

test.each([
  ["bytes", () => new Uint8Array(LIMITS.fileBytes + 1), "100 MB"],
  ["characters", () => `person,a\n${"x".repeat(40_000)},1`, "in a cell"],
  ["rows", () => `person,a\n${"\n".repeat(2 ** 21)}ann,1`, "rows"],
  ["cells", () => `person${",a".repeat(50_000)}\n${"x\n".repeat(1000)}`, "cells"],
  [
    "items",
    () => `person,choice 1\n${Array.from({ length: 20_001 }, (_, at) => `${at},i${at}`).join("\n")}`,
    "20,000 items",
  ],
])("too many %s are refused", async (_, make, words) => {
  expect((await issuesOf(read(source(make()))))[0].message).toContain(words);
});
