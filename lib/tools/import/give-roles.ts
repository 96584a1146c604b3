import { roleOf } from "@/lib/access/policy";
import { mapPaced } from "@/lib/base/pace";
import { type Field, textsOf } from "@/lib/model/resources/resource";
import { listOf } from "@/lib/model/resources/words";
import type { Change } from "@/lib/rows/write/change";
import { type Entry, HIDDEN_HERE, valueOf, type Work } from "./entry";
import { isOver, loadSeats, seatOf } from "./match-crew";

const UNKNOWN_ROLES =
  "An import creates no roles. Create those that are missing first, or leave the column of roles out and give them later.";
const PROJECT_ROLES =
  "A project role is given on a project. Leave the column of roles out to add these people now, and then put them on a project’s crew.";

/** A person's roles are read-only, so this column becomes assignments instead. */
export function isRolesField({ resource }: Pick<Work, "resource">, field: Field): boolean {
  return resource.key === "people" && field.key === "roles";
}

/** Finds the roles that people are yet to be given. None is ever ended. */
export async function planRoles(work: Work, entries: readonly Entry[]): Promise<void> {
  const field = work.columns.find((column) => isRolesField(work, column.field))?.field;
  if (!field) return;
  const seats = await loadSeats(
    work,
    entries.flatMap((entry) => (valueOf(entry, field.key) && entry.seen?.id) || []),
  );

  await mapPaced(entries, (entry) => {
    const { seen } = entry;
    const { value, problem } = entry.readings[field.key] ?? {};
    const fault = seen && seen.roles === undefined && value !== null ? HIDDEN_HERE : problem;
    if (problem && fault === problem) work.notes.add(UNKNOWN_ROLES);
    if (fault) return void entry.reasons.push(`${field.label}: ${fault}`);

    const [wanted, held] = [textsOf(value), textsOf(seen?.roles)];
    const isAssigned = (role: string): boolean =>
      seats.get(seatOf(seen?.id, role, projectFor(work, role)))?.some((row) => !isOver(work, row)) ?? false;
    const missing = wanted.filter((role) => !held.includes(role) && !isAssigned(role));
    if (missing.length > 0) entry.roles = missing;
    const needsProject = missing.some((role) => roleOf(work.access.policy, role).scope === "project");
    if (needsProject && !work.project) work.notes.add(PROJECT_ROLES);
    const kept = held.filter((role) => !wanted.includes(role)).map((role) => roleOf(work.access.policy, role).name);
    if (kept.length > 0) entry.remark = `An import ends no role, so this person keeps ${listOf(kept)}.`;
  });
}

export function assignment(work: Work, person: string, role: string): Change {
  return { resource: "assignments", action: "create", values: { person, role, project: projectFor(work, role) } };
}

function projectFor({ access, project }: Work, role: string): string | undefined {
  return roleOf(access.policy, role).scope === "project" ? project : undefined;
}
