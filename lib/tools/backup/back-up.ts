import { createHash, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, open, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { appliedMigrations, liftTimeLimits, readMigrations, tablesAfter } from "@/db/migrate";
import { Failure } from "@/lib/base/failure";
import { END_OF_TABLE, type Header, headerLine, lastLine, LEFT_OUT } from "./format";
import { copyOut, describeTables, hasMigrations, sequenceValues, setTextFormats } from "./tables";

/** The highest of zlib's quick levels. */
const COMPRESSION = { level: 3 };

export interface Source {
  migrationsFolder: string;
  release: string;
  twoStepKey: string | null;
}

/**
 * Hands `save` the bytes of a backup: one snapshot, which holds up no write. It takes the database as it stands and
 * does not migrate it, so that a new release can back up what it is about to upgrade.
 */
export async function backUp(
  db: Database,
  { migrationsFolder, release, twoStepKey }: Source,
  save: (bytes: AsyncIterable<Buffer>) => Promise<void>,
): Promise<void> {
  if (!(await hasMigrations(db))) {
    throw new Failure("This database holds no workspace. Check DATABASE_URL and STAGEDOOR_DATA_DIR.");
  }
  await db.transaction(
    async (tx) => {
      await liftTimeLimits(tx);
      await setTextFormats(tx);
      // Before the first query, which fixes the snapshot: a migration under way ends first, and the next one waits.
      await tx.execute(sql`lock table migrations in row share mode`);
      const migrations = await appliedMigrations(tx, readMigrations(migrationsFolder));
      const names = tablesAfter(migrations.length, migrationsFolder).filter((name) => !LEFT_OUT.includes(name));
      const header: Header = {
        release,
        takenAt: new Date().toISOString(),
        migrations,
        twoStepKey,
        sequences: await sequenceValues(tx),
        tables: await describeTables(tx, names),
      };
      await pipeline(contentOf(tx, header), withChecksum, createGzip(COMPRESSION), save);
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}

async function* contentOf(tx: Database, header: Header): AsyncGenerator<Buffer | string> {
  yield headerLine(header);
  for (const table of header.tables) {
    yield* copyOut(tx, table);
    yield END_OF_TABLE;
  }
}

async function* withChecksum(content: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
  const hash = createHash("sha256");
  for await (const chunk of content) {
    hash.update(chunk);
    yield chunk;
  }
  yield lastLine(hash.digest("hex"));
}

/** A file that is written beside its place, and takes its name only once all of it is on the disk. */
export interface Draft {
  save: (bytes: AsyncIterable<Buffer>) => Promise<void>;
  /** Removes whatever is left under the draft's own name. */
  discard: () => Promise<void>;
}

/** Only its owner may read the file. Unless `overwrite` is set, saving fails with EEXIST where the name is taken. */
export async function draftOf(file: string, overwrite: boolean): Promise<Draft> {
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  const handle = await open(draft, "wx", 0o600);
  return {
    save: async (bytes) => {
      await writeFile(handle, bytes);
      await handle.sync();
      await (overwrite ? rename(draft, file) : claim(draft, file));
      await syncFolder(path.dirname(file));
    },
    discard: async () => {
      await rm(draft, { force: true });
      await handle.close();
    },
  };
}

/** A link, unlike a rename, fails where the name is taken. Some drives have no links. */
async function claim(draft: string, file: string): Promise<void> {
  await link(draft, file).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EEXIST" || existsSync(file)) throw error;
    return rename(draft, file);
  });
}

/** So that the name survives a power cut too, where the folder and the drive allow it. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}
