import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";

export interface TestWorkbook {
  /** What stands in each sheet's `worksheet` element, by name. */
  sheets: Record<string, string>;
  hidden?: string[];
  strings?: string[];
  /** A cell's `s` counts these from 1. A number is a built-in format. */
  formats?: (string | number)[];
  /** What stands in `styleSheet`, in place of `formats`. */
  styles?: string;
  date1904?: boolean;
}

export function zipOf(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/** An XLSX file with just the parts that an import reads. */
export function workbookOf({
  sheets,
  hidden = [],
  strings = [],
  formats = [],
  styles,
  date1904,
}: TestWorkbook): Promise<Buffer> {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) => `<sheet name="${name}" r:id="s${at}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`,
  );
  const related = [
    ...names.map((_, at) => [`s${at}`, "worksheet"]),
    ["styles", "styles"],
    ["strings", "sharedStrings"],
  ];
  const ids = formats.map((format, at) => (typeof format === "number" ? format : 164 + at));
  const codes = formats.map((format, at) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${ids[at]}" formatCode='${format}'/>`,
  );
  const ofFormats = `<numFmts>${codes.join("")}</numFmts><cellXfs>${[0, ...ids].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>`;
  return zipOf({
    "xl/workbook.xml": `<workbook><workbookPr date1904="${Number(date1904 ?? false)}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related.map(([id, type]) => `<Relationship Id="${id}" Type="x/${type}" Target="${id}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${styles ?? ofFormats}</styleSheet>`,
    "xl/strings.xml": `<sst>${strings.map((each) => `<si>${each}</si>`).join("")}</sst>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/s${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
  });
}

/** Rows of a sheet. A cell that starts with `<c` is taken as it is, and any other is text. */
export function sheetData(rows: readonly (readonly string[])[]): string {
  const cellOf = (cell: string): string =>
    cell.startsWith("<c") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cellOf).join("")}</row>`).join("")}</sheetData>`;
}
