import { type Assignment, hasEnded } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { inBatches, mapPaced } from "@/lib/base/pace";
import { type Row, textsOf, type Value } from "@/lib/model/resources/resource";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";
import { type Entry, hasColumn, isOpen, valueOf, type Work } from "./entry";
import { handleOf, setAside } from "./match-rows";

/** A person in a role on a project. */
export function seatOf(person: Value | undefined, role: Value | undefined, project: Value | undefined): string {
  return `${person} ${role} ${project ?? ""}`;
}

/** The assignments of these people that the person importing sees, by seat. */
export async function loadSeats(work: Work, people: Iterable<string>): Promise<Map<string, Row[]>> {
  const resource = resourceOf(work.access.policy, "assignments");
  const rows = await inBatches(people, async (ids) => {
    const stored = await loadRows(work, resource, (alias) => isAmong({ sql: at(alias, "person"), type: "uuid" }, ids));
    return stored.flatMap((row) => mask(work.access, row) ?? []);
  });
  return groupBy(rows, ({ person, role, project }) => seatOf(person, role, project));
}

export function isOver({ access }: Work, { until = null }: Row): boolean {
  return hasEnded({ until } as Assignment, access.clock.now);
}

/** Crew match by person, role and project. Where someone has held a seat more than once, the start tells which. */
export async function matchCrew(work: Work): Promise<void> {
  const open = work.entries.filter(
    (entry) => isOpen(entry) && !entry.seen && valueOf(entry, "person") && valueOf(entry, "role"),
  );
  const seats = await loadSeats(
    work,
    open.flatMap((entry) => textsOf(valueOf(entry, "person"))),
  );
  const taken = new Set(work.entries.map(({ seen }) => seen?.id));
  const groups = groupBy(open, (entry) =>
    seatOf(valueOf(entry, "person"), valueOf(entry, "role"), valueOf(entry, "project") ?? work.project),
  );

  await mapPaced([...groups], ([seat, entries]) => {
    const stored = seats.get(seat) ?? [];
    const starts = groupBy(entries, (entry) => valueOf(entry, "from"));
    for (const [from, [entry, ...others]] of starts) {
      if (!entry) continue;
      for (const other of others) setAside(work, other, entry);
      const key = handleOf(entry, "key");
      const rows = stored.filter((row) => !key || !row.key);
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
    entry.reasons.push("This person has this role here more than once. Say which with a column “From” or “Id”.");
  } else if (row) {
    entry.seen = row;
    if (isOver(work, row) && !hasColumn(work, "until")) {
      entry.remark = "This assignment has ended. To renew it, add a column “Until”, or give a new start.";
    }
  }
}
