import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PEOPLE_RESOURCE } from "@/lib/domain/record-types/extensible";
import { seeded } from "@/lib/testing/random/seeded";
import { sheetData, workbookOf, zipOf } from "@/lib/testing/workbook";
import { MAX_IMPORT_BYTES, TOO_LARGE, TOO_MANY_COLUMNS, TOO_MANY_ROWS, UNPACKS_TOO_LARGE } from "./limits";
import { codePagesOf } from "./read/code-pages";
import { readTables } from "./read-tables";
import { textOf } from "./table";

const targets = PEOPLE_RESOURCE.fields.map((field) => ({ key: field.key, label: field.label, field }));
const read = (input, options) =>
  readTables(typeof input === "string" ? Buffer.from(input) : input, { targets, ...options });
const gridOf = ({ headers, rows }) => [headers, ...rows.map(({ cells }) => cells.map(textOf))];
const grid = async (input, options) => gridOf((await read(input, options)).tables[0]);
const refusal = async (input) => (await read(input)).message;

const CLEAN = 'Name,Email,Note\n"Ibáñez, Sol",sol@example.test,€5\nDex,dex@example.test,\n';
const GRID = [
  ["Name", "Email", "Note"],
  ["Ibáñez, Sol", "sol@example.test", "€5"],
  ["Dex", "dex@example.test", ""],
];
const separated = (delimiter) => GRID.map((cells) => cells.join(delimiter)).join("\n");

describe("text", () => {
  test.each([
    ["a byte-order mark", `\uFEFF${CLEAN}`],
    ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
    ["UTF-16, big end first and unmarked", Buffer.from(CLEAN, "utf16le").swap16()],
    ["semicolons", separated(";")],
    ["tabs", separated("\t")],
    ["a sep= line", `sep=~\r\n${separated("~")}`],
    ["mixed line endings", CLEAN.replace("\n", "\r").replace("\n", "\r\n")],
    ["a title and empty rows", `Our people\nSaved,2027-01-04,by Ada\n\n${CLEAN.replace("\nDex", "\n,,\n\nDex")},,\n`],
    ["text written as a formula", CLEAN.replace("€5", '="€5"')],
    ["a header that is repeated", CLEAN.replace("Dex", "Name,Email,Note\nDex")],
    ["spaces beside the commas", CLEAN.replace("Email,", " Email , ").replace('",', '" , ')],
  ])("a file with %s reads as a clean one", async (_, input) => {
    expect(await grid(input)).toEqual(GRID);
  });

  test("any cells survive being quoted, with any delimiter", async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab,;\t"\r\n é') }).map((text) => `x${text}`);
    const rows = fc.array(fc.tuple(cell, cell), { maxLength: 5 });
    const property = fc.asyncProperty(rows, fc.constantFrom(",", ";", "\t"), async (cells, delimiter) => {
      const all = [["Name", "Email"], ...cells];
      const text = all.map((row) => row.map((each) => `"${each.replaceAll('"', '""')}"`).join(delimiter)).join("\r\n");
      expect(await grid(text)).toEqual(all);
    });
    await fc.assert(property, seeded(40));
  });

  test("a row has the line on which it starts", async () => {
    const { tables } = await read('sep=,\r\nName,Note\r\n\r\nAda,"one\r\ntwo"\r\n,\r\nDex,x');
    expect([tables[0].headerLine, ...tables[0].rows.map(({ line }) => line)]).toEqual([2, 4, 7]);
  });

  test("pasted cells keep their commas and quotes", async () => {
    const { tables } = await readTables('Name\nMoreau, Dex\n"Big" Joe\n12" Sol', { targets });
    expect(gridOf(tables[0]).flat()).toEqual(["Name", "Moreau, Dex", '"Big" Joe', '12" Sol']);
  });

  test("a row with a cell too many or too few is marked", async () => {
    const { tables } = await read("Name,Email,City\nMoreau, Dex,d@x.test,Leeds\nSol,Leeds\nAda,a@x.test,Leeds,,");
    expect(tables[0].rows.map(({ problem }) => problem?.split(".")[0])).toEqual([
      "This row has 4 cells, and the header has 3",
      "This row has 2 cells, and the header has 3",
      undefined,
    ]);
  });

  test.each(['Name,Email\nAda,a\n"Dex,d\nSol,s\n', 'Name,Email\nAda,a\n"Dex,d\nSol,"s"\n'])(
    "an unclosed quote swallows no rows: %j",
    async (text) => {
      expect(await refusal(text)).toMatch(/^Line 3 opens a quote/);
    },
  );

  test("a total under the rows is marked", async () => {
    const { tables } = await read("Name,Cost\nTotal,5\nTape,7\nTotal,$12.00");
    expect(tables[0].rows.map(({ problem }) => problem?.includes("the total"))).toEqual([undefined, undefined, true]);
  });

  test("a code page is named, or is the command's default, and is never guessed at", async () => {
    const [western, fallback] = [Buffer.from(CLEAN.replace("€", "\x80"), "latin1"), "windows-1252"];
    expect(await refusal(western)).toMatch(/^Line 2 is not in UTF-8.* name its encoding/);
    expect(await grid(western, { fallback })).toEqual(GRID);
    expect(await grid(CLEAN, { fallback })).toEqual(GRID);
    const polish = Buffer.from("Name\nMa\xb3gorzata", "latin1");
    expect(await grid(polish, { encoding: "windows-1250", fallback })).toEqual([["Name"], ["Małgorzata"]]);
    expect((await read(polish, { encoding: "utf-8", fallback })).message).toMatch(/^Line 2 is not in UTF-8/);
    expect((await read(polish, { encoding: "runic" })).message).toMatch(/cannot be read as “runic”/);
    expect(await grid(`\uFEFF${CLEAN}`, { encoding: "windows-1250" })).toEqual(GRID);
    const marked = Buffer.concat([Buffer.from("\uFEFFName\nZoë\n"), Buffer.from("Ren\xe9", "latin1")]);
    expect((await read(marked, { fallback })).message).toMatch(/^Line 3 is not in UTF-8/);
    expect(codePagesOf(marked)).toEqual([]);
  });

  test("each code page that fits shows how the file's first unusual words read in it", () => {
    const file = Buffer.from(`Name,City\n${"Ada,Leeds\n".repeat(1000)}Ji\xf8\xed Kos,Plze\xf2\n`, "latin1");
    const samples = Object.fromEntries(codePagesOf(file).map(({ encoding, sample }) => [encoding, sample]));
    expect(samples).toMatchObject({ "windows-1250": "Jiří Plzeň", "windows-1252": "Jiøí Plzeò" });
    expect(samples).not.toHaveProperty("shift_jis");
  });
});

describe("workbooks", () => {
  const cellsOf = async (cells, more) => {
    const { tables } = await read(await workbookOf({ sheets: { One: sheetData([["Name"], cells]) }, ...more }));
    return tables[0].rows[0].cells;
  };
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

  test("dates count from either epoch", async () => {
    const formats = [14, "dd/mm/yyyy hh:mm"];
    const days = [
      { kind: "date", text: "2027-03-26" },
      { kind: "date", text: "2027-03-26T18:00:00" },
    ];
    expect(await cellsOf([number(46472, 1), number(46472.75, 2)], { formats })).toEqual(days);
    expect(await cellsOf([number(45010, 1), number(45010.75, 2)], { formats, date1904: true })).toEqual(days);
    expect(
      (
        await cellsOf(
          [59, 60, 61].map((day) => number(day, 1)),
          { formats },
        )
      ).map(textOf),
    ).toEqual(["1900-02-28", "the impossible date 60", "1900-03-01"]);
  });

  test("a number reads with the zeros that its format shows", async () => {
    const formats = ["00000000000", '"+44 "0000\\ 000000', '#,##0.00 "days"', 9, 20];
    const cells = [number(7700900123, 1), number(7700900123, 2), number(1.125, 3), number(0.07, 4), number(0.75, 5)];
    expect((await cellsOf(cells, { formats })).map(textOf)).toEqual([
      "07700900123",
      "+44 7700 900123",
      "1.125",
      "7%",
      "18:00",
    ]);
  });

  test("zeros are kept whatever else the format holds", async () => {
    const formats = ["00000;@", "[Blue]00000_);\\(0\\)", "[$-409]00000", '000";"00;0', "[&lt;100]00000;0"];
    const cells = formats.map((_, at) => number(123, at + 1));
    expect((await cellsOf(cells, { formats })).map(textOf)).toEqual(["00123", "00123", "00123", "001;23", "123"]);
  });

  test("a format's conditions choose its section", async () => {
    const formats = ["[&lt;=99999]00000;00000\\-0000", "[&gt;999]0;\\-0;0000"];
    const cells = [number(123, 1), number(99999, 1), number(1234567, 1), number(123, 2)];
    expect((await cellsOf(cells, { formats })).map(textOf)).toEqual(["00123", "99999", "00123-4567", "0123"]);
  });

  test("a time is rounded to the second, unless its format shows more", async () => {
    const formats = [22, "yyyy-mm-dd hh:mm:ss.000", 14];
    const cells = [number(46472.416666, 1), number(46472.416666, 2), number(46471.999999, 3)];
    expect(
      (await cellsOf([...cells, '<c t="d"><v>2027-03-26T09:59:59.99999</v></c>'], { formats })).map(textOf),
    ).toEqual(["2027-03-26T10:00:00", "2027-03-26T09:59:59.942", "2027-03-26", "2027-03-26T10:00:00"]);
  });

  test("what a workbook holds in two forms counts once", async () => {
    const twice = (choice, fallback) =>
      `<mc:AlternateContent><mc:Choice Requires="hs">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;
    const [date, plain] = ['<xf numFmtId="14"/>', '<xf numFmtId="0"/>'];
    const styles = `<cellXfs>${plain}${twice(date, date)}${plain}</cellXfs>`;
    const strings = [twice("<r><t>New</t></r>", "<r><t>Old</t></r>")];
    const cells = await cellsOf([number(1500, 2), number(46472, 1), '<c t="s"><v>0</v></c>'], { styles, strings });
    expect(cells.map(textOf)).toEqual(["1500", "2027-03-26", "Old"]);
  });

  test("a formula of any type needs a stored result, which for a text may be empty", async () => {
    const cells = ["str", "inlineStr", "s", "b", "e"].map((type) => `<c t="${type}"><f>1+1</f></c>`);
    const read = await cellsOf(['<c t="str"><f>""</f><v></v></c>', ...cells]);
    expect(read.map(textOf)).toEqual(["", ...cells.map(() => "a formula with no stored result")]);
  });

  test("formulas give their stored results, and texts lose only their markup", async () => {
    const strings = ["<r><t>Ha</t></r><r><t>na_x000A_&amp;</t></r><rPh><t>はな</t></rPh>"];
    const cells = [
      '<c t="str"><f>A1</f><v>Ada</v></c>',
      '<c t="s"><v>0</v></c>',
      '<c r="D2" t="b"><v>1</v></c>',
      '<c t="e"><v>#N/A</v></c>',
      "<c><f>A1</f></c>",
    ];
    expect(await cellsOf(cells, { strings })).toEqual([
      "Ada",
      "Hana\n&",
      "",
      "TRUE",
      { kind: "error", text: "#N/A" },
      { kind: "error", text: "a formula with no stored result" },
    ]);
  });

  test("of several sheets, the visible one whose headers match is the likeliest", async () => {
    const people = sheetData([["Name", "City"], ["Ada", "Leeds"], ["Dex"]]) + '<mergeCell ref="B2:B3"/>';
    const sheets = { Notes: sheetData([["Read me"], ["Hello"]]), Empty: "", Old: people, People: people };
    const { tables, likeliest } = await read(await workbookOf({ sheets, hidden: ["Old"] }));
    expect(tables.map(({ name }) => name)).toEqual(["Notes", "People"]);
    expect(gridOf(tables[likeliest])).toEqual([
      ["Name", "City"],
      ["Ada", "Leeds"],
      ["Dex", "Leeds"],
    ]);
  });
});

describe("refusals", () => {
  test("each limit is named", async () => {
    expect(await refusal(Buffer.alloc(MAX_IMPORT_BYTES + 1))).toBe(TOO_LARGE);
    expect(await refusal(`Name\n${"a\n".repeat(200_001)}`)).toBe(TOO_MANY_ROWS);
    expect(await refusal("a,".repeat(1001))).toBe(TOO_MANY_COLUMNS);
    const far = sheetData([['<c r="XFD1"><v>1</v></c>']]);
    expect(await refusal(await workbookOf({ sheets: { far } }))).toBe(TOO_MANY_COLUMNS);
  });

  test("a workbook with too many rows is refused before it is parsed, and rows of blanks do not count", async () => {
    const rows = (count, cell) => Array.from({ length: count }, (_, n) => `<row>${cell(n)}</row>`).join("");
    // The parser would stop at once, at the tag that closes nothing.
    const long = `</broken>${rows(200_100, (n) => `<c><v>${n}</v></c>`)}`;
    expect(await refusal(await workbookOf({ sheets: { long } }))).toBe(TOO_MANY_ROWS);
    const blanks = `</broken>${rows(200_100, () => '<c t="s"><v>0</v></c>')}`;
    expect(await refusal(await workbookOf({ sheets: { blanks }, strings: ["<t/>"] }))).toMatch(/damaged/);
  });

  test("an emoji stays whole wherever it stands in a long file", async () => {
    for (const header of ["Name", "Names"]) {
      const { tables } = await readTables(Buffer.from(`${header}\n${"🥁".repeat(20_000)}`));
      expect(tables[0].rows[0].cells).toEqual(["🥁".repeat(20_000)]);
    }
  });

  test("a title and a repeated header do not count towards the limit of rows", async () => {
    const half = "a,b\n".repeat(100_000);
    const { tables } = await readTables(Buffer.from(`Staff\nName,Email\n${half}Name,Email\n${half}`));
    expect(tables[0].rows).toHaveLength(200_000);
  });

  test("a workbook cannot unpack past what it declares, nor declare past the limit", async () => {
    const declaring = async (size) => {
      const bytes = await workbookOf({ sheets: { One: sheetData([["Name"], ["Ada"]]) } });
      bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
      return bytes;
    };
    expect(await refusal(await declaring(501 * 1024 * 1024))).toBe(UNPACKS_TOO_LARGE);
    expect(await refusal(await declaring(10))).toMatch(/damaged/);
  });

  test("what is no table says what it is", async () => {
    expect(await refusal(Buffer.from("d0cf11e0a1b11ae1", "hex"))).toMatch(/old \.xls/);
    expect(await refusal(await zipOf({ "content.xml": "<a/>" }))).toMatch(/OpenDocument/);
    expect(await refusal((await workbookOf({ sheets: {} })).subarray(0, 200))).toMatch(/damaged/);
    expect(await refusal(" \n,,\n")).toMatch(/empty/);
    const png = Buffer.from("89504e470d0a1a0a0000000d4948445200000001000000010806000000", "hex");
    for (const file of [png, "%PDF-1.7\n", '[{"name": "Ada"}]', "<html><table>", await zipOf({ "a.txt": "a" })]) {
      expect(await refusal(file)).toMatch(/not a table/);
    }
  });
});
