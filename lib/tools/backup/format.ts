import { z } from "zod";

// docs/backup-format.md describes the format. Every later release must go on reading format 1.

export const FORMAT = 1;

/** How the first line begins, in every format. */
export const MARK = '{"stagedoor":"backup",';

/** The line after a table's rows. COPY doubles every backslash in a value, so no row can look like it. */
export const END_OF_TABLE = "\\.\n";

/** Tables that a backup leaves out, so that a restore starts them empty. Every other table comes along. */
export const LEFT_OUT = [
  // A browser that was signed out, or a link that was used, after the backup would work again.
  "sessions",
  "setup_tokens",
  "password_links",
  "email_changes",
  // Mail would be sent a second time, even by a copy that was restored only as a trial.
  "jobs",
  // Each is one person's work in progress, with a file of up to 50 MB, and is kept only for a day.
  "import_jobs",
  // They serve retries for a day, and can be read only under the secret of the server that wrote them.
  "idempotency_keys",
  // They count the last hour or so on a server that is gone.
  "throttles",
  // Only 0.1.0 wrote to these.
  "outbox",
  "audit_allowances",
];

export const headerSchema = z.object({
  release: z.string(),
  takenAt: z.iso.datetime(),
  /** The hashes of the migrations that had been applied, in order. */
  migrations: z.array(z.string()).min(1),
  twoStepKey: z.string().nullable(),
  /** The last value that each gave out. */
  sequences: z.record(z.string(), z.string().regex(/^-?\d+$/)),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()).min(1) })),
});

export type Header = z.infer<typeof headerSchema>;
export type Table = Header["tables"][number];

export function headerLine(header: Header): string {
  return `${JSON.stringify({ stagedoor: "backup", format: FORMAT, ...header })}\n`;
}

export function lastLine(sha256: string): string {
  return `${JSON.stringify({ sha256 })}\n`;
}
