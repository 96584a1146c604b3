import { type Decoded, decodeText, lineNotUtf8, unicodeForm } from "@/lib/base/decode-text";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { MAX_IMPORT_BYTES, NOT_A_TABLE, TOO_LARGE, Unreadable } from "./limits";
import { headerMatcher, type Target } from "./match-columns";
import { readDelimited } from "./read/delimited";
import { readWorkbook } from "./read/workbook";
import type { Knows, Table } from "./table";

const NAME_THE_ENCODING = "Save the file as UTF-8, or name its encoding.";

/** Another code page could mend it, so the page offers them. */
class UnknownEncoding extends Unreadable {}

export interface ReadOptions {
  /** Of a text file that has no byte-order mark. */
  encoding?: string;
  /** For a file that is not Unicode, where none is named. Without it, such a file is refused. */
  fallback?: string;
  /** From `targetsOf`. They tell the header from a title above it, and the sheet that is meant from the others. */
  targets?: readonly Target[];
}

export interface Tables {
  ok: true;
  /** At least one, in the file's order. */
  tables: Table[];
  /** The index of the first table with the most headers that match. */
  likeliest: number;
}

/** Reads a file, whatever its name says that it is, or cells that were pasted. */
export async function readTables(input: Uint8Array | string, options: ReadOptions = {}): Promise<Tables | Refusal> {
  if (Buffer.byteLength(input) > MAX_IMPORT_BYTES) return refusal("malformed", TOO_LARGE);
  const match = headerMatcher(options.targets ?? []);
  const knows: Knows = (header) => match(header) !== undefined;
  try {
    const tables = (await read(input, knows, options)).filter(({ headers }) => headers.length > 0);
    if (tables.length === 0) return refusal("malformed", "This is empty. A table needs a row of headers.");
    const scores = tables.map(({ headers, rows }) => (rows.length > 0 ? headers.filter(knows).length : -1));
    return { ok: true, tables, likeliest: scores.indexOf(Math.max(...scores)) };
  } catch (error) {
    if (error instanceof UnknownEncoding) return refusal("unknown-encoding", error.message);
    if (error instanceof Unreadable) return refusal("malformed", error.message);
    throw error;
  }
}

async function read(input: Uint8Array | string, knows: Knows, options: ReadOptions): Promise<Table[]> {
  if (typeof input === "string") return [await readDelimited(input.replace(/^\uFEFF/, ""), knows, "\t")];
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "504b0304") return readWorkbook(bytes, knows);
  if (signature === "d0cf11e0") {
    throw new Unreadable(
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.",
    );
  }
  const { text, encoding } = readText(bytes, options);
  return [{ ...(await readDelimited(text, knows, ",")), encoding }];
}

function readText(bytes: Buffer, { encoding: named, fallback }: ReadOptions): Required<Decoded> {
  const first = decodeText(bytes, named ?? unicodeForm(bytes));
  const isUnnamed = first.text === undefined && !named && first.encoding === "utf-8";
  const { text, encoding } = isUnnamed && fallback ? decodeText(bytes, fallback) : first;
  if (text === undefined && encoding !== "utf-8")
    throw new UnknownEncoding(`This file cannot be read as “${encoding}”. ${NAME_THE_ENCODING}`);
  if (isBinary(text?.slice(0, 4096) ?? bytes.toString("latin1", 0, 4096))) throw new Unreadable(NOT_A_TABLE);
  if (text === undefined) throw new UnknownEncoding(`Line ${lineNotUtf8(bytes)} is not in UTF-8. ${NAME_THE_ENCODING}`);
  return { text, encoding };
}

/** A stray control character is one cell's problem. In the first line, or all over, it is no text. */
function isBinary(start: string): boolean {
  const controls = start.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  return /^[^\r\n]*[\0-\x08\x0e-\x19]/.test(start) || controls > Math.max(8, start.length / 25);
}
