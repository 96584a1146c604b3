import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { headerMatcher } from "./headers";
import { MAX_IMPORT_BYTES, TOO_LARGE } from "./limits";
import { readDelimited } from "./read/delimited";
import type { Knows } from "./read/header";
import { type Encodings, readText } from "./read/text";
import { UnknownEncoding, Unreadable } from "./read/unreadable";
import { readWorkbook } from "./read/workbook";
import type { Table } from "./table";
import type { Target } from "./targets";

export interface ReadOptions extends Encodings {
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

async function read(input: Uint8Array | string, knows: Knows, encodings: Encodings): Promise<Table[]> {
  if (typeof input === "string") return [await readDelimited(input.replace(/^\uFEFF/, ""), knows, "\t")];
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "504b0304") return readWorkbook(bytes, knows);
  if (signature === "d0cf11e0") {
    throw new Unreadable(
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.",
    );
  }
  const { text, encoding } = readText(bytes, encodings);
  return [{ ...(await readDelimited(text, knows, ",")), encoding }];
}
