import type { ListParams } from "@/lib/rows/listing/params";

export const FILTERS = ["person", "project", "resource", "from", "to"] as const;

export const AUDIT_PARAMS = ["q", ...FILTERS, "sort", "columns", "cursor"];

/** The Audit page's state, as its address holds it. Both `from` and `to` are included. */
export type AuditParams = ListParams & Partial<Record<(typeof FILTERS)[number], string>>;

/** The value of `sort` that turns the log round. */
export const OLDEST = "oldest";

/** What can show beside an entry's sentence. They stand to the log as columns do to a table. */
export const COLUMNS = [
  { key: "time", label: "Time" },
  { key: "project", label: "Project" },
  { key: "reason", label: "Reason and API key" },
  { key: "changes", label: "Before and after" },
] as const;

export type EntryColumn = (typeof COLUMNS)[number]["key"];

export const ALL_COLUMNS: readonly EntryColumn[] = COLUMNS.map(({ key }) => key);

export function chosenColumns({ columns }: AuditParams): readonly EntryColumn[] {
  return ALL_COLUMNS.filter((key) => columns?.split(",").includes(key) ?? true);
}
