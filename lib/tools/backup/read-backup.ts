import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { type Migration, mismatchOf } from "@/db/migrate";
import { Failure } from "@/lib/base/failure";
import { END_OF_TABLE, FORMAT, type Header, headerSchema, lastLine, MARK, type Table } from "./format";

const MAX_LINE_BYTES = 1_000_000;
const CHUNK = { chunkSize: 256 * 1024 };

const CUT_OFF = "is cut off: its end is missing. Copy it again, or use another backup";
const DAMAGED = "is damaged: it is not as it was written. Copy it again, or use another backup";
const NOT_ONE = "is not a backup as `stagedoor backup` writes it. If it was unpacked, pack it again with gzip";

const NEWLINE = 0x0a;

export interface Backup {
  header: Header;
  /** Hands over each table's rows in turn. It throws at the end unless the whole file is as it was written. */
  eachTable: (take: (table: Table, rows: AsyncIterable<Buffer>) => Promise<void>) => Promise<void>;
}

class BadBackup extends Error {}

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
        if ((await scanner.line(MAX_LINE_BYTES)) !== expected || !(await scanner.isAtEnd()))
          throw new BadBackup(DAMAGED);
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
  if (!(await scanner.sees(MARK))) throw new BadBackup(NOT_ONE);
  const fields = parseJson(await scanner.line(MAX_LINE_BYTES));
  const { format, release } = z.object({ format: z.int(), release: z.string() }).safeParse(fields).data ?? {};
  const newer = `was written by a newer release of Stagedoor (${release}). Upgrade Stagedoor to restore it`;
  if (format && format > FORMAT) throw new BadBackup(newer);

  const { data: header } = headerSchema.safeParse(fields);
  if (format !== FORMAT || !header) throw new BadBackup(DAMAGED);
  const mismatch = mismatchOf(header.migrations, migrations);
  if (mismatch === "newer") throw new BadBackup(newer);
  if (mismatch)
    throw new BadBackup(`was written by a version of Stagedoor (${release}) with other migrations. Use that one`);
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
  if (error instanceof BadBackup) return error.message;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "Z_BUF_ERROR") return CUT_OFF;
  if (code === "Z_DATA_ERROR") return message === "incorrect header check" ? NOT_ONE : DAMAGED;
  return undefined;
}

/** Reads a stream piece by piece, and hashes what it has handed out. It holds one chunk, however long a line is. */
export class Scanner {
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly hash = createHash("sha256");
  private held: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  /** Whether these bytes come next. They stay unread. */
  async sees(text: string): Promise<boolean> {
    while (this.held.length < text.length) await this.readMore();
    return this.held.toString("latin1", 0, text.length) === text;
  }

  /** The next line with its newline, or as much of it as the limit allows. */
  async line(limit: number): Promise<string> {
    while (!this.held.includes(NEWLINE) && this.held.length < limit) await this.readMore();
    return this.take(this.held.indexOf(NEWLINE) + 1 || limit).toString();
  }

  /** The lines before this one, which is read too. */
  async *linesUntil(last: string): AsyncGenerator<Buffer> {
    const end = `\n${last}`;
    if (!(await this.sees(last))) {
      while (!this.held.includes(end)) {
        // The end may straddle two chunks.
        if (this.held.length > end.length) yield this.take(this.held.length - end.length);
        await this.readMore();
      }
      yield this.take(this.held.indexOf(end) + 1);
    }
    this.take(last.length);
  }

  sha256(): string {
    return this.hash.copy().digest("hex");
  }

  async isAtEnd(): Promise<boolean> {
    return this.held.length === 0 && (await this.chunks.next()).done === true;
  }

  private take(length: number): Buffer {
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    this.hash.update(taken);
    return taken;
  }

  private async readMore(): Promise<void> {
    const next = await this.chunks.next();
    // gzip notices a file that is cut off, so this one was unpacked, changed and packed again.
    if (next.done) throw new BadBackup(DAMAGED);
    this.held = Buffer.concat([this.held, next.value]);
  }
}
