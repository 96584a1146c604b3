import { posix } from "node:path";
import { MAX_ROWS, NOT_A_TABLE, TOO_MANY_ROWS, Unreadable } from "../limits";
import { type Epoch, HEADER_ROWS, type Knows, type Table, underHeader } from "../table";
import { Archive, DAMAGED, localName } from "./archive";
import { builtInFormat, formatReader } from "./number-format";
import { type Book, readSheet, richText, spend } from "./sheet";

const SAVE_AGAIN = "Save it as .xlsx or CSV.";
/** Excel allows 65,490 styles, and nothing else in a workbook's lists is as many. */
const MAX_LISTED = 100_000;

interface Part {
  id: string;
  type: string;
  path: string;
}

/** The visible sheets of an XLSX file that hold anything. */
export async function readWorkbook(bytes: Buffer, knows: Knows): Promise<Table[]> {
  try {
    return await readSheets(await Archive.open(bytes), knows);
  } catch (error) {
    // The ZIP and XML readers throw plain errors, whose words would not help.
    throw error instanceof Unreadable ? error : new Unreadable(DAMAGED, { cause: error });
  }
}

async function readSheets(archive: Archive, knows: Knows): Promise<Table[]> {
  const main = (await partsOf(archive, "")).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (archive.has("content.xml")) throw new Unreadable(`This is an OpenDocument file. ${SAVE_AGAIN}`);
  if (main.endsWith(".bin")) throw new Unreadable(`This is a binary .xlsb workbook. ${SAVE_AGAIN}`);
  const listed = archive.has(main) ? await elementsOf(archive, main, ["workbookPr", "sheet"]) : [];
  if (listed.length === 0) throw new Unreadable(NOT_A_TABLE);

  const parts = await partsOf(archive, main);
  const pathOf = (type: string): string | undefined => parts.find((part) => part.type === type)?.path;
  const epoch = listed.some(({ date1904 }) => date1904 === "1" || date1904 === "true") ? 1904 : 1900;
  const paths = new Map(parts.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets = listed.flatMap(({ id = "", name = "", state = "visible" }) => {
    const path = paths.get(id);
    return path && state === "visible" ? { name, path } : [];
  });
  await refuseOversize(archive, new Set(sheets.map(({ path }) => path)));
  const book: Book = {
    archive,
    strings: await readStrings(archive, pathOf("sharedStrings")),
    readNumber: await readStyles(archive, pathOf("styles"), epoch),
    cells: 0,
  };
  const tables: Table[] = [];
  for (const { name, path } of sheets) {
    const rows = await readSheet(book, path);
    if (rows.length === 0) continue;
    const table = { name, epoch, ...underHeader(rows, knows) } satisfies Table;
    const width = table.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    while (table.headers.length < width) table.headers.push("");
    tables.push(table);
  }
  return tables;
}

/** Counts rows and cells without parsing them. Rows of blank texts are all alike, so a row like the last is passed over. */
async function refuseOversize(archive: Archive, sheets: Iterable<string>): Promise<void> {
  const count = { cells: 0 };
  for (const path of sheets) {
    let [rows, last, rest] = [0, "", ""];
    for await (const chunk of archive.skim(path)) {
      const whole = (rest + chunk).split("</row>");
      rest = whole.pop()?.slice(-chunk.length) ?? "";
      for (const row of whole) {
        const values = row.match(/<[vt](?: xml:space="preserve")?>[^<\s][^<]*/g);
        if (!values || values.join() === last) continue;
        last = values.join();
        spend(count, values.length);
        if (++rows > MAX_ROWS + HEADER_ROWS) throw new Unreadable(TOO_MANY_ROWS);
      }
    }
  }
}

async function partsOf(archive: Archive, source: string): Promise<Part[]> {
  const folder = posix.dirname(source);
  const path = posix.join(folder, "_rels", `${posix.basename(source)}.rels`);
  const listed = archive.has(path) ? await elementsOf(archive, path, ["Relationship"]) : [];
  return listed.map(({ Id = "", Type = "", Target = "" }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve("/", folder, Target).slice(1),
  }));
}

/** The attributes of each element of these names, with its name as `element`. */
async function elementsOf(archive: Archive, path: string, names: string[]): Promise<Record<string, string>[]> {
  const found: Record<string, string>[] = [];
  await archive.readXml(path, {
    open(element, attributes) {
      if (!names.includes(element)) return;
      const local = Object.entries(attributes).map(([name, value]) => [localName(name), value] as const);
      if (found.push({ ...Object.fromEntries(local), element }) > MAX_LISTED) throw new Unreadable(DAMAGED);
    },
  });
  return found;
}

async function readStrings(archive: Archive, path = ""): Promise<string[]> {
  const [strings, text, count] = [[] as string[], richText(), { cells: 0 }];
  if (!archive.has(path)) return strings;
  await archive.readXml(path, {
    open: text.open,
    close(name, inner) {
      if (name !== "si") return text.close(name, inner);
      spend(count, 1);
      strings.push(text.take());
    },
  });
  return strings;
}

async function readStyles(archive: Archive, path = "", epoch: Epoch): Promise<Book["readNumber"]> {
  const listed = archive.has(path) ? await elementsOf(archive, path, ["numFmt", "cellXfs", "xf"]) : [];
  // What comes before the cells' styles belongs to named styles, and formats after them to conditional ones.
  const start = listed.findIndex(({ element }) => element === "cellXfs");
  const formats = new Map(
    listed.slice(0, start).flatMap((each) => (each.formatCode ? [[each.numFmtId, each.formatCode]] : [])),
  );
  const readers = listed
    .slice(start + 1)
    .map(({ numFmtId }) =>
      formatReader(formats.get(numFmtId)?.slice(0, 255) ?? builtInFormat(Number(numFmtId)), epoch),
    );
  const general = formatReader("General", epoch);
  return (style, value) => (readers[style] ?? general)(value);
}
