import type { MailedLinks } from "../password-links";
import type { ImportReport, Matches, RowReport, Status } from "../report";
import type { Offered } from "./destination";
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

/** A field takes one column, or one for each part of a name. So a column that had it is left out instead. */
export function withMatch(targets: Offered[], matches: Matches, column: number, key: string | null): Matches {
  const chosen = targets.find((target) => target.key === key);
  const rivals = targets
    .filter((other) => other === chosen || (other.field === chosen?.field && !(other.isPart && chosen.isPart)))
    .map((other) => other.key);
  return matches.map((held, each) => (each === column ? key : held !== null && rivals.includes(held) ? null : held));
}

/** What a new row needs, and no column gives. A file with ids is taken to be one of rows that exist. */
export function missingTargets(targets: Offered[], matches: Matches): Offered[] {
  const given = targets.filter(({ key }) => matches.includes(key)).map(({ field }) => field);
  return given.includes("id") ? [] : targets.filter(({ isNeeded, field }) => isNeeded && !given.includes(field));
}
