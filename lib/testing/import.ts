import { resourceOf } from "@/lib/access/policy";
import type { Actor } from "@/lib/rows/actor";
import { importTable } from "@/lib/tools/import/import-table";
import { targetsOf } from "@/lib/tools/import/match-columns";
import { readTables } from "@/lib/tools/import/read-tables";
import type { ImportReport, ImportRequest } from "@/lib/tools/import/report";

/** Imports a file, and throws if it is refused as a whole. */
export async function importFile(
  actor: Actor,
  resource: string,
  file: string | Uint8Array,
  options: Partial<ImportRequest> = {},
): Promise<ImportReport> {
  const targets = targetsOf(actor.access, resourceOf(actor.access.policy, resource));
  const read = await readTables(Buffer.from(file), { targets });
  if (!read.ok) throw new Error(read.message);
  const table = read.tables[read.likeliest];
  if (!table) throw new Error("No table is the likeliest.");
  const report = await importTable(actor, { resource, table, ...options });
  if (!report.ok) throw new Error(report.message);
  return report;
}

/** Each row's status, followed by its reasons. */
export function verdicts({ rows }: ImportReport): string[] {
  return rows.map(({ status, reasons }) => [status, ...reasons].join(": "));
}
