import type { HistoryEntry } from "@/lib/tools/history/history";

/** An entry's sentence as plain text. */
export function said({ headline, project }: HistoryEntry): string {
  const parts = project ? [...headline, " on ", project] : headline;
  return parts.map((part) => (typeof part === "string" ? part : part.name)).join("");
}
