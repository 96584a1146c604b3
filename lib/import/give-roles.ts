import { roleOf } from "@/lib/access/policy";
import { mapPaced } from "@/lib/pace";
import { type Field, textsOf } from "@/lib/resources/resource";
import { listOf } from "@/lib/resources/words";
import type { Change } from "@/lib/rows/write/change";
import { HIDDEN_HERE, isOpen, valueOf, type Work } from "./entry";
import { isOver, loadSeats, seatOf } from "./match-crew";

/** A person's roles are read-only, so this column becomes assignments instead. */
export function isRolesField({ resource }: Pick<Work, "resource">, field: Field): boolean {
  return resource.key === "people" && field.key === "roles";
}

/** Finds the roles that people are yet to be given. None is ever ended. */
export async function planRoles(work: Work): Promise<void> {
  const field = work.columns.find((column) => isRolesField(work, column.field))?.field;
  if (!field) return;
  const entries = work.entries.filter(isOpen);
  const seats = await loadSeats(
    work,
    entries.flatMap((entry) => (valueOf(entry, field.key) && entry.seen?.id) || []),
  );

  await mapPaced(entries, (entry) => {
    const { seen } = entry;
    const { value, problem } = entry.readings[field.key] ?? {};
    const fault = seen && seen.roles === undefined && value !== null ? HIDDEN_HERE : problem;
    if (fault) return void entry.reasons.push(`${field.label}: ${fault}`);

    const [wanted, held] = [textsOf(value), textsOf(seen?.roles)];
    const isAssigned = (role: string): boolean =>
      seats.get(seatOf(seen?.id, role, projectFor(work, role)))?.some((row) => !isOver(work, row)) ?? false;
    const missing = wanted.filter((role) => !held.includes(role) && !isAssigned(role));
    if (missing.length > 0) entry.roles = missing;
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
