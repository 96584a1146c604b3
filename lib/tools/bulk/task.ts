import type { Terms } from "@/lib/domain/assignments/terms";
import type { ListSource } from "@/lib/rows/listing/params";

/** Few enough for one transaction that nobody else notices, and for a preview that names every row. */
export const MAX_BULK = 5000;

/** By the id of a row. */
export type Versions = Record<string, number>;

/** On a crew, the rows that one selects are its people, and a task is done to their roles there. */
export type Selection = ({ ids: string[] } | { allBut: string[] }) & {
  /** Of the selected rows that were on screen, as the list showed them. */
  seen?: Versions;
};

/** `project` is for the list of people. A crew has its own. */
export type Task =
  | { kind: "edit"; field: string; value: unknown }
  | ({ kind: "give"; role: string; project?: string } & Terms)
  /** Without a role, all of them there. Without a last day, now. */
  | { kind: "end"; role?: string; project?: string; lastDay?: string }
  | { kind: "deactivate" }
  | { kind: "delete" };

export interface Job {
  list: ListSource;
  task: Task;
}

/** One row as the preview saw it. It is all that confirming sends back, so no other row or version is written. */
export interface Ticket {
  id: string;
  version: number;
  /** The role ends by being removed, as one does that has not begun. */
  removes?: boolean;
}

export interface Planned extends Ticket {
  title: string;
}

export interface Skipped {
  title: string;
  reason: string;
  /** False where there is just nothing to do. */
  isRefused: boolean;
}

export interface Preview {
  ok: true;
  planned: Planned[];
  skipped: Skipped[];
  /** What goes with a deletion, in sentences. */
  consequences: string[];
}

export interface Applied {
  ok: true;
  /** Why a ticket was not done after all, by its id. The others were. */
  refused: Record<string, string>;
}
