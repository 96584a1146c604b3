import type { MailedLinks } from "../password-links";
import type { ImportReport, Matches, RowReport, Status } from "../report";
import type { Choices, Terms } from "./task";

/** What the page needs of one table in order to match its columns, without reading the file again. */
export interface Sheet {
  name: string;
  headerLine: number;
  rows: number;
  columns: { name: string; samples: string[]; isSpacer: boolean }[];
  matches: Matches;
}

export interface Outline {
  sheets: Sheet[];
  likeliest: number;
  /** The code page of a text file that is not Unicode, as the person chose it. */
  encoding?: string;
}

export interface Progress {
  stage: "rows" | "inviting";
  done: number;
  total: number;
}

/** A report, cut down to what a page shows. */
export interface Summary extends Pick<ImportReport, "counts" | "unmatched" | "questions" | "notes" | "timeZone"> {
  samples: Record<Status, RowReport[]>;
  /** A digest of the access with which it was made. */
  basis: string;
  invited?: MailedLinks;
}

/** A job that was started and holds no lock is `interrupted`: its transaction is gone, with all that it wrote. */
export type Phase = "uploaded" | "previewing" | "previewed" | "importing" | "interrupted" | "done";

export interface Job {
  id: string;
  version: number;
  resource: string;
  project: string | null;
  fileName: string | null;
  createdAt: string;
  phase: Phase;
  outline: Outline;
  choices: Choices | null;
  terms: Terms | null;
  progress: Progress | null;
  summary: Summary | null;
  failure: string | null;
}

export type JobStatus = Pick<Job, "phase" | "version" | "progress">;

export function isRunning({ phase }: Pick<Job, "phase">): boolean {
  return phase === "previewing" || phase === "importing";
}

export function nameOf({ fileName }: Pick<Job, "fileName">): string {
  return fileName ?? "Pasted cells";
}
