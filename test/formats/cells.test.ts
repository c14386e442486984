import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { describe, expect, test } from "vitest";
import { parseCsv, splitLoosely } from "../../src/formats/tables/csv.ts";
import { guessEncoding } from "../../src/formats/tables/encodings.ts";
import { splitRegular } from "../../src/formats/tables/regular-csv.ts";
import { readWorkbook } from "../../src/formats/tables/sheets.ts";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { scaled } from "../support/scale.ts";
import { fixture, issuesOf, read, source, spell } from "./support.ts";

const cell = (value) =>
  String(value).startsWith("<")
    ? value
    : typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (cells, attributes = "") => `<row${attributes}>${cells.map(cell).join("")}</row>`;

/** A workbook as a small program writes one: no cell or row has an address. */
function workbook(rows, { before = "", after = "", book = "", parts = {}, chart = false } = {}) {
  const data = rows.map((each) => (Array.isArray(each) ? row(each) : each)).join("");
  const files = {
    "xl/workbook.xml": `<workbook>${book}<sheets>${chart ? '<sheet name="Chart" r:id="b"/>' : ""}<sheet name="A &amp; B" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="worksheets/s.xml"/><Relationship Id="b" Type="x/chartsheet" Target="c.xml"/></Relationships>',
    "xl/worksheets/s.xml": `<worksheet>${before}<sheetData>${data}</sheetData>${after}</worksheet>`,
    ...parts,
  };
  return source(zipSync(Object.fromEntries(Object.entries(files).map(([at, xml]) => [at, strToU8(xml)]))), "in.xlsx");
}

const rowsOf = async (file) => (await readWorkbook(file)).at(-1).rows;
const merges = (...ranges) => `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`;
const CHOICES = [
  ["person", "choice 1", "choice 2"],
  ["ann", "a", "b"],
  ["bob", "b", "a"],
];
const LISTS = "ann: a > b | bob: b > a";

describe("workbooks", () => {
  test("another reader finds the same text", async () => {
    const rows = [
      ["a\nb", " x ", "_x000D_", "😀 & <é>"],
      [1.25, -3, null, "007"],
    ];
    for (const file of [source(await writeWorkbook([{ name: "s", rows }])), fixture("msforms-ranking.xlsx")]) {
      const theirs = await readExcelFile(Uint8Array.from(file.bytes).buffer, { trim: false });
      const text = (value) => String(typeof value === "number" ? Number(value.toPrecision(15)) : value);
      expect((await readWorkbook(file)).map(({ rows }) => rows.flat().filter(Boolean))).toEqual(
        theirs.map(({ data }) => data.flat().filter(Boolean).map(text)),
      );
    }
  });

  test("cells without addresses, behind a chart, above formatting that reaches the last row", async () => {
    const file = workbook([...CHOICES, '<row r="1048576"><c r="XFD1048576" s="1"/></row>'], { chart: true });
    expect(spell((await read(file, { sheet: "a & b" })).document)).toBe(LISTS);
  });

  test("a text in runs, without its phonetic guide", async () => {
    const runs = "<r><t>山</t></r><r><t>田&#128512;</t></r><rPh><t>ヤマダ</t></rPh>";
    const parts = { "xl/sharedStrings.xml": `<x:sst><x:si/><x:si>${runs}</x:si></x:sst>` };
    const file = workbook([['<c t="s"><v>1</v></c>', `<c t="inlineStr"><is>${runs}</is></c>`]], { parts });
    expect(await rowsOf(file)).toEqual([["山田😀", "山田😀"]]);
  });

  test.each([
    ['<workbookPr date1904="true"/>', "2027-03-15 12:00:00"],
    ['<workbookPr date1904="1"/>', "2027-03-15 12:00:00"],
    ['<workbookPr date1904="false"/>', "2023-03-14 12:00:00"],
  ])("days and times under %s", async (book, day) => {
    const parts = { "xl/styles.xml": '<styleSheet><cellXfs><xf/><xf numFmtId="22"/></cellXfs></styleSheet>' };
    const file = workbook([['<c s="1"><v>44999.5</v></c>', '<c s="1"><v>0.375</v></c>']], { book, parts });
    expect(await rowsOf(file)).toEqual([[day, "09:00"]]);
  });

  test("a cell merged down stands in each row, but not a header's", async () => {
    const rows = [
      ["Who", "Ranks"],
      ["", "a", "b"],
      ["Ng", 1],
      ["", 2],
      ["", 3],
    ];
    const file = workbook(rows, { after: merges("A1:A2", "B1:C1", "A3:A9") });
    expect((await rowsOf(file)).map(([first]) => first)).toEqual(["Who", "", "Ng", "Ng", "Ng"]);
  });

  test("what is hidden or struck through is read, and said to be", async () => {
    const styles =
      '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs></styleSheet>';
    const rows = [CHOICES[0], row(CHOICES[1], ' hidden="true"'), ['<c s="1" t="str"><v>bob</v></c>', "b", "a"]];
    const before = '<cols><col min="3" max="16384" hidden="1"/></cols>';
    const { document, notes } = await read(workbook(rows, { before, parts: { "xl/styles.xml": styles } }));
    expect(spell(document)).toBe(LISTS);
    expect(notes.join("\n")).toMatch(/hidden rows .*: row 2\.\n.*hidden columns .*: column C\.\n.*struck .*: row 3\./);
  });

  test("a formula's value is missing only if none is stored, and a total below is nobody's", async () => {
    const formulas = ["<c><f>B9</f><v/></c>", '<c t="str"><f>B9</f><v></v></c>', "<c><f>SUM(C1:C5)</f></c>"];
    const [{ oddities }] = await readWorkbook(workbook([formulas]));
    expect(oddities.uncomputed).toEqual([{ row: 1, column: 0 }]);
  });

  test("a program's 0 for every formula is no value", async () => {
    const rated = (...values) => [
      ["person", "a", "b"],
      ...values.map((value, at) => [`p${at}`, 1, `<c><f>B9</f><v>${value}</v></c>`]),
    ];
    const book = '<calcPr fullCalcOnLoad="1"/>';
    const reading = (...given) => read(workbook(...given), { values: "ratings" });
    expect(await issuesOf(reading(rated(0, 0), { book }))).toMatchObject([{ cells: ["C2", "C3"] }]);
    expect(spell((await reading(rated(0, 2), { book })).document)).toBe("p0: a:1 b:0 | p1: a:1 b:2");
    expect(spell((await reading(rated(0, 0))).document)).toBe("p0: a:1 b:0 | p1: a:1 b:0");
  });

  test("whole lines of a CSV file in the first column", async () => {
    expect(spell((await read(workbook(CHOICES.map((cells) => [cells.join()])))).document)).toBe(LISTS);
  });
});

describe("markup that is called a workbook", () => {
  test("HTML, as loosely as it is written", async () => {
    const page = `<meta charset=utf-8><style>td{}</style><table><tr><td><TABLE><caption>Term</caption>
      <tr><th>Who<th colspan=2>Choices
      <tr><td><b>Zo&euml;</b>\n Li<td>R&amp;D<br>Art<td rowspan=9>x<tr><td>Al<td>&nbsp;</table></table>`;
    expect(await rowsOf(source(page, "in.xls"))).toEqual([
      ["Who", "Choices"],
      ["Zoë Li", "R&D\nArt", "x"],
      ["Al", "", "x"],
    ]);
  });

  test("Excel 2003's XML", async () => {
    const data = (text, type = "String") => `<Data ss:Type="${type}">${text}</Data>`;
    const cells = `<Cell>${data("a")}</Cell><Cell ss:Index="3">${data("2027-03-01T00:00:00.000", "DateTime")}</Cell>`;
    const xml = `<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table><Row ss:Index="2">${cells}</Row></Table></Worksheet></Workbook>`;
    expect(await readWorkbook(source(xml))).toMatchObject([{ name: "S", rows: [[], ["a", "", "2027-03-01"]] }]);
  });

  test.each([
    ['<?xml version="1.0"?>\n<office:document><table:table/></office:document>', "openDocument"],
    ["<!DOCTYPE html><p>Please sign in", "page"],
    ["MIME-Version: 1.0\n", "webArchive"],
  ])("%j gets advice", async (text, format) => {
    expect(await issuesOf(read(text))).toMatchObject([{ code: "format-not-read", format }]);
  });
});

test.each([
  [
    'n,x;;\n"Al,""b, c""";;\nBo,d;e;',
    [
      ["n", "x"],
      ["Al", "b, c"],
      ["Bo", "d;e"],
    ],
  ],
  [
    "n;x,\nAl;1,5\nBo;2,",
    [
      ["n", "x"],
      ["Al", "1,5"],
      ["Bo", "2"],
    ],
  ],
  [
    '"n,x,y"\n"Al,1,2"',
    [
      ["n", "x", "y"],
      ["Al", "1", "2"],
    ],
  ],
  [
    "Term, autumn;\nn;x\nAl;1",
    [
      ["Term, autumn", ""],
      ["n", "x"],
      ["Al", "1"],
    ],
  ],
  ['"Li, Al"\n"Xu, Bo"', [["Li, Al"], ["Xu, Bo"]]],
])("lines that were saved again in another locale: %j", (text, rows) => {
  expect(parseCsv(text, "").rows).toEqual(rows);
});

test("the quick way through regular text finds what the parser does", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab,,\n"" \'='), minLength: 1, maxLength: 12, size: "max" });
  let regular = 0;
  fc.assert(
    fc.property(text, (written) => {
      const quick = splitRegular(written, ",", "", 99);
      // The parser takes spaces out before a quotation mark even within a quoted cell.
      if (!quick || written.includes(' "')) return;
      regular++;
      expect(quick.rows).toEqual(splitLoosely(written, ",", "", 99).rows);
      expect(quick.isTidy).toBe(quick.rows.flat().every((cell) => cell === cell.trim()));
    }),
    { seed: 1, numRuns: scaled(200) },
  );
  expect(regular).toBeGreaterThan(scaled(100));
});

describe("code pages", () => {
  const encode = (text, page) => {
    const decoder = new TextDecoder(page);
    const signs = [
      ...decoder.decode(
        Uint8Array.from({ length: 256 }, (_, at) => at),
        { stream: true },
      ),
    ];
    return Uint8Array.from(text, (sign) => signs.indexOf(sign));
  };

  test.each([
    ["windows-1252", "Søren, María"],
    ["windows-1252", "Hélène, Zoë, João, Åsa, Niccolò, Muñoz, Weiß"],
    ["windows-1252", "Conceição, Simões, €5, 3º ano, l’œuvre – “Café”"],
    ["windows-1252", "Þórður Guðmundsson, Sigríður Ævarsdóttir, Björn"],
    ["windows-1252", "Hämäläinen, Väinö, Pääkkönen"],
    ["windows-1250", "Michał Bąk, Zajęcia teatralne"],
    ["windows-1250", "Jiří Dvořák, Věra Černá, Růžena"],
    ["windows-1250", "Ľubomír Kováč, Štefan Ďurica"],
    ["windows-1250", "Győző Szűcs, Erdős Pál, Kovács Ödön, Fűzfő, Benkő Éva"],
    ["windows-1250", "Ivana Kovačić, Đuro Šimić"],
    ["windows-1250", "Ştefan Ţurcanu, Mădălina Bălan"],
    ["iso-8859-2", "Michał Bąk, Bożena Śliwa, Woźna"],
    ["windows-1254", "Ayşe Yılmaz, Çağla Öztürk"],
    ["windows-1254", "İbrahim Doğan, Satranç"],
    ["windows-1257", "Žygimantas Šimkūnas, Eglė Petrauskaitė"],
    ["windows-1257", "Jānis Bērziņš, Līga Kalniņa"],
    ["macintosh", "Jürgen Müller, Renée, Zoë"],
    ["windows-1251", "Иван Петров, Шахматы, Ольга Смирнова"],
    ["koi8-r", "Иван Петров, Шахматы, Ольга Смирнова"],
    ["windows-1253", "Γιώργος Παπαδόπουλος, Θέατρο, Μαρία"],
    ["windows-1255", "דוד כהן, שרה לוי, תיאטרון"],
    ["windows-1256", "محمد علي, فاطمة الزهراء, مسرح"],
  ])("%s: %s", async (page, text) => {
    expect(await guessEncoding(encode(`name\n${text}`, page))).toBe(page);
  });

  test.each([
    ["8e52936391be98592c8db293a189d48e712c82b382ad82e72c978b96d888ea98592c8341815b8367", "山田太郎"],
    ["d5c5ceb02ccdf5b7bc2cc0eec4c82cc1f5d1f32ccafdd1a7bda8c4a32cd6d0b9facec4bbaf2cbcc6cbe3bbfa", "张伟"],
    ["b1e8b9cec1d82cc0ccbcadbfac2cb9dac1f6c8c62cbcf6c7d02cc7d1b1b9bbe7", "김민준"],
  ])("two bytes a letter: %#", async (hex, first) => {
    const bytes = Buffer.from(hex, "hex");
    expect(new TextDecoder(await guessEncoding(bytes)).decode(bytes).split(",")[0]).toBe(first);
  });
});

describe("PrefLib's categories", () => {
  const bids = (...categories) =>
    source(
      [
        ...categories.map((name, at) => `# CATEGORY NAME ${at + 1}: ${name}`),
        ..."abc".split("").map((name, at) => `# ALTERNATIVE NAME ${at + 1}: ${name}`),
        "1: 1,2,3",
        "1: {},{1,2},{}",
      ].join("\n"),
      "in.cat",
    );

  test("a no stays acceptable, with a note", async () => {
    const { document, notes } = await read(bids("Yes", "Maybe", "No"));
    expect([spell(document), notes.join()]).toEqual(["1: a > b > c | 2: a=b", expect.stringContaining('under "No"')]);
  });

  test("a conflict is asked about, and either answer settles it", async () => {
    const file = bids("Yes", "No", "Conflict of interest");
    const [{ option, choices }] = await issuesOf(read(file));
    const lists = async (choice) => spell((await read(file, { [option]: choice, unlisted: "last" })).document);
    expect(await Promise.all([...choices, "no,3"].map(lists))).toEqual([
      "1: a > b | 2: a=b > c",
      "1: a > b > c | 2: a=b > c",
      "1: a | 2: c",
    ]);
  });
});

describe("a caller's lower limits", () => {
  const json = JSON.stringify({ items: ["a", "b"], people: ["p", "q"].map((id) => ({ id, ranking: ["a", "b"] })) });
  const preflib = "# ALTERNATIVE NAME 1: a\n# ALTERNATIVE NAME 2: b\n2: 1,2";

  test.each([
    [source(json), { people: 1 }, { people: 2 }],
    [source(json), { listEntries: 3 }, { listEntries: 4 }],
    [source(preflib), { people: 1 }, { people: 2 }],
    [source(preflib), { listEntries: 3 }, { listEntries: 4 }],
    [source(CHOICES.join("\n")), { cells: 5 }, { cells: 9 }],
    [workbook(CHOICES), { cells: 8 }, { cells: 9 }],
    [workbook(CHOICES), { unpackedBytes: 100 }, { unpackedBytes: 5000 }],
  ])("%#: %j", async (file, low, enough) => {
    expect(await issuesOf(read({ ...file, limits: low }))).toMatchObject([{ code: "file-over-limit" }]);
    expect((await read({ ...file, limits: enough })).document.people).toHaveLength(2);
  });
});
