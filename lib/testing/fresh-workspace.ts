import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import { connect, type Database } from "@/db/client";
import { actAs } from "@/lib/rows/actor";
import { applyWorkspace } from "@/lib/workspace/apply";

/** A workspace file, by its path or as text. With `null` the workspace is empty, as on a first start. */
export type WorkspaceSource = { file: string } | { text: string } | null;

export async function textOf(source: WorkspaceSource): Promise<string | null> {
  return source && ("file" in source ? readFile(source.file, "utf8") : source.text);
}

export function databaseUrl(postgresUrl: string, name: string): string {
  return new URL(`/${name}`, postgresUrl).href;
}

/**
 * Replaces a database with a fresh copy of a workspace. A server on it needs no restart: its pool connects again, and
 * all that it remembers is tied to stamps, which are random.
 */
export async function freshWorkspace(postgresUrl: string, name: string, text: string | null): Promise<void> {
  const { db, close } = connect(postgresUrl, { max: 1 });
  try {
    const original = text === null ? "blank" : await appliedOnce(db, postgresUrl, text);
    await db.execute(sql.raw(`drop database if exists ${name} with (force)`));
    await db.execute(sql.raw(`create database ${name} template ${original} strategy file_copy`));
  } finally {
    await close();
  }
}

/** Names a database with this file applied, which the first worker to need it makes. */
async function appliedOnce(admin: Database, postgresUrl: string, text: string): Promise<string> {
  const name = `file_${createHash("sha256").update(text).digest("hex").slice(0, 32)}`;
  // Held until the connection closes.
  await admin.execute(sql`select pg_advisory_lock(hashtext(${name}))`);
  if ((await admin.execute(sql`select from pg_database where datname = ${name}`)).length > 0) return name;

  const draft = `${name}_draft`;
  await admin.execute(sql.raw(`drop database if exists ${draft} with (force)`));
  await admin.execute(sql.raw(`create database ${draft} template blank strategy file_copy`));
  const { db, close } = connect(databaseUrl(postgresUrl, draft));
  try {
    const applied = await applyWorkspace(await actAs(db, { kind: "operator" }), text);
    if (!applied.ok) throw new Error(`The workspace file was refused.\n${applied.message}`);
  } finally {
    await close();
  }
  await admin.execute(sql.raw(`alter database ${draft} rename to ${name}`));
  return name;
}
