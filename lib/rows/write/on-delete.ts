import { sql } from "drizzle-orm";
import { deletedRows } from "@/db/schema";
import { may } from "@/lib/access/decide";
import { groupBy } from "@/lib/base/group-by";
import { isList } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { type Fallout, falloutOf, loadReferrers, type Referrer } from "../referrers";
import { rowsInWords } from "../rows-in-words";
import { deleted, type Draft, fault, type Run } from "./draft";
import { deleteNaming } from "./owned";
import { store } from "./store";

/** Applies each reference's `onDelete`, so that none is left dangling. A deleted row takes its shares. */
export async function followDeletions(run: Run, { onlyEmpties = false } = {}): Promise<void> {
  const causes = new Map<string, Draft>(deleted(run).map((draft) => [draft.before.id, draft]));
  if (causes.size === 0) return;
  const referrers = await loadReferrers(run, run.resource, [...causes.keys()], { locks: true, onlyEmpties });

  let fallout = falloutOf(referrers, [...causes.keys()]);
  // A row whose deletion is refused stays, and may then be in the way of another.
  while (fallout.refuse.length > 0) {
    for (const [root, inTheWay] of groupBy(fallout.refuse, ({ root }) => root)) {
      const draft = causes.get(root);
      if (draft) fault(draft, [], whyRefused(run, inTheWay, fallout.delete), "in-use");
      causes.delete(root);
    }
    fallout = falloutOf(referrers, [...causes.keys()]);
  }
  for (const { row, root } of fallout.delete) causes.set(row.id, causes.get(root) as Draft);

  if (run.resource.actions.includes("share") || fallout.delete.length > 0)
    await deleteNaming(run, "shares", "row", causes);
  await emptyReferences(run, fallout.empty, causes);
  await deleteReferrers(run, fallout.delete, causes);
}

async function emptyReferences(run: Run, emptied: Fallout["empty"], causes: ReadonlyMap<string, Draft>): Promise<void> {
  for (const [resource, referrers] of groupBy(emptied, ({ row }) => row.resource)) {
    const transitions = [...groupBy(referrers, ({ row }) => row.id).values()].flatMap((same) => {
      const [before, cause] = [same[0]?.row, causes.get(same[0]?.root ?? "")];
      if (!before || !cause) return [];
      const values = { ...before.values };
      for (const { field } of same) {
        const left = textsOf(values[field.key]).filter((id) => !causes.has(id));
        values[field.key] = isList(field) && left.length > 0 ? left : null;
      }
      return { before, after: { ...before, values }, cause };
    });
    await store(run, resource, "edit", transitions);
  }
}

/** It takes no right to these rows, because the author of their type decided that they go. */
async function deleteReferrers(run: Run, going: Fallout["delete"], causes: ReadonlyMap<string, Draft>): Promise<void> {
  if (going.length === 0) return;
  for (const [resource, referrers] of groupBy(going, ({ row }) => row.resource)) {
    const transitions = referrers.flatMap(({ row, root }) => {
      const cause = causes.get(root);
      return cause ? { before: row, after: null, cause } : [];
    });
    await store(run, resource, "delete", transitions);
  }
  const links = JSON.stringify(going.map(({ row, names }) => ({ id: row.id, names })));
  await run.db
    .update(deletedRows)
    .set({ wentWith: sql`link.names` })
    .from(sql`json_to_recordset(${links}::text::json) link (id uuid, names uuid)`)
    .where(sql`${deletedRows.id} = link.id`);
}

function whyRefused({ access, resource }: Run, inTheWay: readonly Referrer[], going: readonly Referrer[]): string {
  const seen = inTheWay.filter(({ row, field }) => may(access, "view", row, field.key));
  const [first] = seen;
  const refused = `This ${resource.singular} cannot be deleted`;
  if (!first) return `${refused}, because something that you cannot see depends on it. Ask an administrator.`;
  const rows = [...new Set(seen.filter(({ field }) => field === first.field).map(({ row }) => row))];
  const isOne = rows.length === 1;
  const along = going.find(({ row }) => row.id === first.names)?.row;
  const named = along ? `a ${along.resource.singular} that would be deleted with it` : "it";
  const cause = `${rowsInWords(access, rows)} ${isOne ? "refers" : "refer"} to ${named} under “${first.field.label}”`;
  return `${refused}, because ${cause}. Change or delete ${isOne ? "that" : "those"} first.`;
}
