import type { Access } from "@/lib/access/access";
import { maskAll } from "@/lib/access/mask";
import type { StoredRow } from "@/lib/access/stored-row";
import { titleOf } from "@/lib/model/resources/title";
import { inSentence, listOf, quantity } from "@/lib/model/resources/words";

const MAX_NAMED = 5;

/** Some visible rows of one resource, such as "2 deals (“North” and “South”)". */
export function rowsInWords(access: Access, rows: readonly StoredRow[]): string {
  const resource = rows[0]?.resource;
  if (!resource) return "nothing";
  const count = quantity(rows.length, resource.singular, inSentence(resource.label));
  const titled = maskAll(access, rows.slice(0, MAX_NAMED)).filter((row) => row[resource.title ?? "key"]);
  const names = titled.map((row) => `“${titleOf(resource, row)}”`);
  const rest = rows.length > names.length ? [`${(rows.length - names.length).toLocaleString("en")} more`] : [];
  return names.length > 0 ? `${count} (${listOf([...names, ...rest])})` : count;
}
