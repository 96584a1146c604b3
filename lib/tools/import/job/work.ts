import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { eq } from "drizzle-orm";
import { importJobs } from "@/db/schema";
import { resourceOf } from "@/lib/access/policy";
import { MAX_INVITED } from "@/lib/domain/people/max-invited";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Actor, actAs } from "@/lib/rows/actor";
import { importTable } from "../import-table";
import { mailPasswordLinks } from "../password-links";
import { refusedRowsAsCsv } from "../refused-rows";
import type { Table } from "../table";
import { targetsOf } from "../targets";
import { type Job, type Progress } from "./job";
import { readUpload } from "./read-upload";
import { summaryOf } from "./summary";
import type { Task } from "./task";

/** What a job's row holds once a task has ended. */
export type Ending = Partial<typeof importJobs.$inferInsert>;

const NOT_STORED = "Nothing was imported, because some rows are refused now. Here is how things stand.";

/** A preview that fails leads back to the columns, and an import that fails to its preview. */
export function failed({ kind }: Task, failure: string): Ending {
  return { state: kind === "preview" ? "uploaded" : "previewed", failure };
}

/** Previews or imports, in the actor's transaction. */
export async function work(actor: Actor, job: Job, task: Task, report: (now: Progress) => void): Promise<Ending> {
  const choices = task.kind === "preview" ? task.choices : job.choices;
  if (!choices) throw new Error("An import was started without a preview.");
  const terms = task.kind === "import" ? task.terms : undefined;
  const { sheet, ...reading } = choices;
  const table = await tableOf(actor, job, sheet);
  if ("ok" in table) return failed(task, table.message);

  report({ stage: "rows", done: 0, total: table.rows.length });
  // Their access may have changed while the file was read.
  const importer = await actAs(actor.db, actor.access.identity);
  const result = await importTable(importer, {
    ...reading,
    resource: job.resource,
    project: job.project ?? undefined,
    table,
    dryRun: !terms,
    // A preview shows what skipping would leave, since that is the only way in which refused rows let the rest in.
    skipRefused: terms?.skipRefused ?? true,
    onProgress: (done, total) => report({ stage: "rows", done, total }),
  });
  if (!result.ok) return failed(task, result.message);

  const summary = summaryOf(result, importer.access);
  const refused = result.counts.refused > 0 ? await promisify(gzip)(await refusedRowsAsCsv(table, result.rows)) : null;
  if (!terms || !result.stored) return { state: "previewed", summary, refused, failure: terms && NOT_STORED };

  const added = result.createdPeople.length <= MAX_INVITED ? result.createdPeople : [];
  if (terms.invite) report({ stage: "inviting", done: 0, total: added.length });
  const invited = terms.invite ? await mailPasswordLinks(importer, added) : undefined;
  return { state: "done", summary: { ...summary, invited }, refused, added, file: null };
}

async function tableOf({ db, access }: Actor, job: Job, sheet: number): Promise<Table | Refusal> {
  const [stored] = await db.select({ file: importJobs.file }).from(importJobs).where(eq(importJobs.id, job.id));
  if (!stored?.file) throw new Error("A job that is not done has no file.");
  const upload = { content: stored.file, fileName: job.fileName, encoding: job.outline.encoding };
  const read = await readUpload(upload, targetsOf(access, resourceOf(access.policy, job.resource)));
  if (!read.ok) return read;
  const table = read.tables[sheet];
  if (!table) return refusal("malformed", "The file has no such sheet.");
  // The row of headers is found by the fields' labels, which may have changed since.
  return table.headerLine === job.outline.sheets[sheet]?.headerLine
    ? table
    : refusal("stale", "The fields have changed since this file was read. Choose the file again.");
}
