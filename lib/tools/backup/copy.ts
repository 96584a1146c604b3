import { pipeline } from "node:stream/promises";
import { sql } from "drizzle-orm";
import type { Sql } from "postgres";
import type { Database } from "@/db/client";
import type { Table } from "./format";
import { quoted } from "./sql-names";

const SPELLING = {
  TimeZone: "'UTC'",
  DateStyle: "'ISO, YMD'",
  IntervalStyle: "'postgres'",
  bytea_output: "'hex'",
  extra_float_digits: "3",
};

/** Values are written and read as text, so a server's own habits must not decide how they are spelt. */
export async function fixSpelling(tx: Database): Promise<void> {
  for (const [name, value] of Object.entries(SPELLING)) await tx.execute(sql.raw(`set local ${name} = ${value}`));
}

export async function* copyOut(tx: Database, table: Table): AsyncGenerator<Buffer> {
  yield* await driverOf(tx)
    .unsafe(`copy ${target(table)} to stdout`)
    .readable();
}

/** Gives the number of rows. */
export async function copyIn(tx: Database, table: Table, rows: AsyncIterable<Buffer>): Promise<number> {
  const stream = await driverOf(tx)
    .unsafe(`copy ${target(table)} from stdin`)
    .writable();
  await pipeline(rows, stream);
  return (stream as typeof stream & { count: number }).count;
}

function target({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(", ")})`;
}

/** Drizzle cannot stream, so COPY goes to the driver's connection under the transaction. */
function driverOf(tx: Database): Sql {
  return (tx._.session as typeof tx._.session & { client: Sql }).client;
}
