import { sql } from "drizzle-orm";
import { type Assignment, hasEnded } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { resourceOf, roleOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import type { Field } from "@/lib/model/resources/resource";
import { type Row, textsOf, type Value } from "@/lib/model/resources/value";
import { listOf } from "@/lib/model/resources/words";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import type { Change } from "@/lib/rows/write/change";
import { type Entry, hasColumn, HIDDEN_HERE, isOpen, valueOf, type Work } from "./entry";
import { handleOf, setAside } from "./match-rows";

const UNKNOWN_ROLES = "Some roles in the file do not exist. Create them first, or leave the column of roles out.";
const PROJECT_ROLES =
  "A project role is given on a project. Leave the column of roles out to add these people now, and then put them on a project’s crew.";

/** The fields that say who holds a seat, of which one is filled, and those that say which seat it is. */
const SEATS = {
  assignments: { holders: ["person", "_group"], what: "role" },
  _memberships: { holders: ["person", "subgroup"], what: "group" },
};

/** A person or a group in a role on a project, or in a group. */
function seatOf(holder: Value | undefined, what: Value | undefined, project: Value | undefined): string {
  return `${holder} ${what} ${project ?? ""}`;
}

/** The rows of these people and groups that the person importing sees, by seat. */
async function loadSeats(work: Work, key: keyof typeof SEATS, named: Iterable<string>): Promise<Map<string, Row[]>> {
  const { holders, what } = SEATS[key];
  const rows = await inBatches(named, async (ids) => {
    const stored = await loadRows(work, resourceOf(work.access.policy, key), (alias) => {
      const tests = holders.map((holder) => isAmong({ sql: at(alias, holder), type: "uuid" }, ids));
      return sql`(${sql.join(tests, sql` or `)})`;
    });
    return stored.flatMap((row) => mask(work.access, row) ?? []);
  });
  return groupBy(rows, (row) => seatOf(holders.map((holder) => row[holder]).find(Boolean), row[what], row.project));
}

function isOver({ access }: Work, { until = null }: Row): boolean {
  return hasEnded({ until } as Assignment, access.clock.now);
}

/** Crew and members match by their seat. Where someone has held one more than once, the start tells which. */
export async function matchSeats(work: Work): Promise<void> {
  const key = work.resource.key === "assignments" ? "assignments" : "_memberships";
  const { holders, what } = SEATS[key];
  const holderOf = (entry: Entry): Value | undefined => holders.map((holder) => valueOf(entry, holder)).find(Boolean);
  const open = work.entries.filter((entry) => isOpen(entry) && !entry.seen && holderOf(entry) && valueOf(entry, what));
  const seats = await loadSeats(
    work,
    key,
    open.flatMap((entry) => textsOf(holderOf(entry))),
  );
  const taken = new Set(work.entries.map(({ seen }) => seen?.id));
  const groups = groupBy(open, (entry) =>
    seatOf(holderOf(entry), valueOf(entry, what), valueOf(entry, "project") ?? work.project),
  );

  await mapPaced([...groups], ([seat, entries]) => {
    const stored = seats.get(seat) ?? [];
    const starts = groupBy(entries, (entry) => valueOf(entry, "from"));
    for (const [from, [entry, ...others]] of starts) {
      if (!entry) continue;
      for (const other of others) setAside(work, other, entry);
      const rows = stored.filter((row) => !handleOf(entry, "key") || !row.key);
      const sameStart = hasColumn(work, "from") ? rows.filter((row) => row.from === from) : [];
      const untaken = starts.size > 1 ? [] : rows.filter(({ id }) => !taken.has(id));
      // A start after the end of an earlier spell is a new spell, and leaves the earlier one as it was.
      const overlapping = untaken.filter(({ until }) => !from || !until || from < until);
      choose(work, entry, sameStart.length > 0 ? sameStart : overlapping);
    }
  });
}

function choose(work: Work, entry: Entry, rows: readonly Row[]): void {
  const live = rows.filter((row) => !isOver(work, row));
  const [row, ...others] = live.length > 0 ? live : rows;
  if (others.length > 0) {
    const what = work.resource.key === "assignments" ? "has had this role here" : "has been in this group";
    entry.reasons.push(
      `This ${row?.person ? "person" : "group"} ${what} more than once. Add a column “From” or “Id” to say which time.`,
    );
  } else if (row) {
    entry.seen = row;
    if (isOver(work, row) && !hasColumn(work, "until")) {
      entry.remark = `This ${work.resource.singular} has ended. To renew it, add a column “Until”, or give a new start.`;
    }
  }
}

/** A person's roles are read-only, so this column becomes assignments instead. */
export function isRolesField({ resource }: Pick<Work, "resource">, field: Field): boolean {
  return resource.key === "people" && field.key === "roles";
}

/** Finds the roles that people are yet to be given. None is ever ended. */
export async function planRoles(work: Work, entries: readonly Entry[]): Promise<void> {
  const field = work.columns.find((column) => isRolesField(work, column.field))?.field;
  if (!field) return;
  const people = entries.flatMap((entry) => (valueOf(entry, field.key) && entry.seen?.id) || []);
  const seats = await loadSeats(work, "assignments", people);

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
    if (kept.length > 0) entry.remark = `An import never takes a role away, so this person keeps ${listOf(kept)}.`;
  });
}

export function assignment(work: Work, person: string, role: string): Change {
  return { resource: "assignments", action: "create", values: { person, role, project: projectFor(work, role) } };
}

function projectFor({ access, project }: Work, role: string): string | undefined {
  return roleOf(access.policy, role).scope === "project" ? project : undefined;
}
