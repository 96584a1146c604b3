import type { Actor } from "@/lib/rows/actor";
import type { ListSource } from "@/lib/rows/listing/params";
import { matchesOf } from "@/lib/tools/bulk/matches";
import { exportList, type ExportOptions } from "@/lib/tools/export/export-list";

/** A list as a CSV file for people, or the message of its refusal. */
export async function exportedCsv(actor: Actor, source: ListSource, options?: Partial<ExportOptions>): Promise<string> {
  const matches = await matchesOf(actor, source);
  if ("ok" in matches) return matches.message;
  const file = await exportList(actor, matches, { format: "csv", audience: "people", ...options });
  return file instanceof Response ? file.text() : file.message;
}
