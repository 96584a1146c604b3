import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { type Migration, mismatchOf } from "@/db/migrate";
import { Failure } from "@/lib/base/failure";
import { END_OF_TABLE, FORMAT, type Header, headerSchema, lastLine, MARK, type Table } from "./format";
import { EndedEarly, Scanner } from "./scanner";

export interface Backup {
  header: Header;
  /** Hands over each table's rows in turn. It throws at the end unless the whole file is as it was written. */
  eachTable: (take: (table: Table, rows: AsyncIterable<Buffer>) => Promise<void>) => Promise<void>;
}

const MAX_LINE_BYTES = 1_000_000;
const CHUNK = { chunkSize: 256 * 1024 };

const CUT_OFF = "is cut off: its end is missing. Copy it again, or use another backup";
const DAMAGED = "is damaged: it is not as it was written. Copy it again, or use another backup";
const NOT_ONE = "is not a backup as `stagedoor backup` writes it. If it was unpacked, pack it again with gzip";

class Unfit extends Error {}

/** Reads a backup to its end, and throws unless this release can restore all of it. */
export function checkBackup(file: string, migrations: Migration[]): Promise<Header> {
  return readBackup(file, migrations, async ({ header, eachTable }) => {
    await eachTable(async (_table, rows) => {
      for await (const chunk of rows) void chunk;
    });
    return header;
  });
}

export async function readBackup<Result>(
  file: string,
  migrations: Migration[],
  work: (backup: Backup) => Promise<Result>,
): Promise<Result> {
  // Any error reaches whoever reads the last stream.
  const content = pipeline(createReadStream(file), createGunzip(CHUNK), () => {});
  const scanner = new Scanner(content);
  try {
    const header = await readHeader(scanner, migrations);
    return await work({
      header,
      eachTable: async (take) => {
        for (const table of header.tables) await take(table, scanner.linesUntil(END_OF_TABLE));
        const expected = lastLine(scanner.sha256());
        if ((await scanner.line(MAX_LINE_BYTES)) !== expected || !(await scanner.isAtEnd())) throw new Unfit(DAMAGED);
      },
    });
  } catch (error) {
    const fault = faultOf(error);
    throw fault ? new Failure(`${file} ${fault}. Nothing was changed.`) : error;
  } finally {
    content.destroy();
  }
}

async function readHeader(scanner: Scanner, migrations: Migration[]): Promise<Header> {
  if (!(await scanner.sees(MARK))) throw new Unfit(NOT_ONE);
  const fields = parseJson(await scanner.line(MAX_LINE_BYTES));
  const { format, release } = z.object({ format: z.int(), release: z.string() }).safeParse(fields).data ?? {};
  const newer = `was written by a newer release of Stagedoor (${release}). Upgrade Stagedoor to restore it`;
  if (format && format > FORMAT) throw new Unfit(newer);

  const { data: header } = headerSchema.safeParse(fields);
  if (format !== FORMAT || !header) throw new Unfit(DAMAGED);
  const mismatch = mismatchOf(header.migrations, migrations);
  if (mismatch === "newer") throw new Unfit(newer);
  if (mismatch)
    throw new Unfit(`was written by a version of Stagedoor (${release}) with other migrations. Use that one`);
  return header;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function faultOf(error: unknown): string | undefined {
  if (error instanceof Unfit) return error.message;
  // gzip notices a file that is cut off, so this one was unpacked, changed and packed again.
  if (error instanceof EndedEarly) return DAMAGED;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "Z_BUF_ERROR") return CUT_OFF;
  if (code === "Z_DATA_ERROR") return message === "incorrect header check" ? NOT_ONE : DAMAGED;
  return undefined;
}
