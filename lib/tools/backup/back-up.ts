import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { appliedMigrations, liftTimeLimits, readMigrations, tablesAfter } from "@/db/migrate";
import { Failure } from "@/lib/base/failure";
import { describeTables, hasMigrations, sequenceValues } from "./catalog";
import { copyOut, setTextFormats } from "./copy";
import { END_OF_TABLE, type Header, headerLine, lastLine, LEFT_OUT } from "./format";

export interface Source {
  migrationsFolder: string;
  release: string;
  twoStepKey: string | null;
}

/** The highest of zlib's quick levels. */
const COMPRESSION = { level: 3 };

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
