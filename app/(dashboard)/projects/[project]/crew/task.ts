import { announce } from "@/components/project/announce";
import type { Crew, CrewAssignment, CrewMember } from "@/lib/domain/assignments/crew";
import { isolate } from "@/lib/model/resources/isolate";
import { listOf, quantity } from "@/lib/model/resources/words";
import type { Undoable } from "@/lib/rows/undo";
import { undoCrewChange } from "./actions";

export interface Held {
  member: CrewMember;
  assignment: CrewAssignment;
}

/** What the open dialog is for. An ending without an assignment is of all the person's roles here. */
export type Task =
  | { kind: "add" | "copy" }
  | ({ kind: "terms" | "remove" } & Held)
  | { kind: "end"; member: CrewMember; assignment?: CrewAssignment };

/** Called in a transition, which waits for the dialog's code. `from` gets the focus back when the task is over. */
export type OnTask = (task: Task, from: HTMLElement | null) => void;

export interface TaskProps {
  crew: Crew;
  onClose: () => void;
}

export function report(result: Undoable, message: string, description?: string): void {
  announce(result, { message, description, undo: undoCrewChange });
}

/** What someone still holds from above when their roles here are gone. */
export function keptAccess({ name, assignments }: CrewMember): string | undefined {
  const kept = assignments.flatMap(({ role, standing, inheritedFrom }) =>
    inheritedFrom && standing !== "ended"
      ? `${role ? `as ${isolate(role.name)} ` : ""}through ${isolate(inheritedFrom.name)}`
      : [],
  );
  return kept.length > 0 ? `${isolate(name)} keeps access ${listOf(kept)}.` : undefined;
}

export function countPeople(count: number): string {
  return quantity(count, "person", "people");
}
