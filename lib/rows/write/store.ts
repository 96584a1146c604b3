import { getTableName, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { deletedRows } from "@/db/schema";
import { transactionOf } from "@/db/transaction";
import type { StoredRow } from "@/lib/access/stored-row";
import { isProjectField } from "@/lib/model/resources/project-fields";
import { effectOf, type Resource } from "@/lib/model/resources/resource";
import { isAmong } from "../condition-sql";
import { followFiles } from "../files/follow";
import { followLinks } from "../link-indexes/keep";
import { hooksOf } from "../registry";
import { aliasOf, columnsOf, fromRows, idColumn, tableOf } from "../tables";
import { type Batch, changes, type Effect, isValid, type Run, type Transition } from "./draft";

/** Columns that no field stands for, and that an edit therefore leaves alone. */
const UNEDITED = ["id", "path", "recordType"];

export async function storeDrafts(run: Run): Promise<void> {
  const { resource, action } = run;
  const drafts = run.drafts.filter(
    (draft) => isValid(draft) && (action !== "edit" || changes(draft, ...draft.written)),
  );
  await store(
    run,
    resource,
    action,
    drafts.map((draft) => ({ before: draft.before, after: draft.after, cause: draft })),
  );
}

/**
 * Stores rows of one resource in one statement, and keeps them for the audit log. Hooks call it for what follows from
 * a change that was authorized, such as the end of a deleted person's assignments.
 */
export async function store(
  batch: Batch,
  resource: Resource,
  action: string,
  transitions: readonly (Transition & Pick<Effect, "cause">)[],
): Promise<void> {
  if (transitions.length === 0) return;
  const { db, access, effects } = batch;
  const transaction = transactionOf(db);
  if (transaction && resource.builtIn) transaction.hasChangedAccess = true;
  const rows = transitions.flatMap(({ after }) => after ?? []);
  if (action === "create") await insert(db, resource, rows);
  if (action === "delete")
    await remove(
      db,
      resource,
      transitions.flatMap(({ before }) => before?.id ?? []),
    );
  if (action === "edit" || effectOf(resource, action)) {
    for (const { values } of rows)
      Object.assign(values, { version: Number(values.version) + 1, updatedAt: access.clock.now });
    await update(db, resource, rows);
  }
  await followFiles({ db, access }, resource, transitions);
  await followLinks({ db, access }, resource, transitions);
  const stored = transitions.map((transition) => ({ ...transition, resource, action }));
  for (const effect of stored) effects.push(effect);
  await hooksOf(db, resource.key).whenStored?.(batch, stored);
}

async function insert(db: Database, resource: Resource, rows: readonly StoredRow[]): Promise<void> {
  const names = Object.values(columnsOf(resource)).map((column) => sql.identifier(column.name));
  await db.insert(tableOf(resource)).select(sql`select ${sql.join(names, sql`, `)} from ${recordset(resource, rows)}`);
}

async function update(db: Database, resource: Resource, rows: readonly StoredRow[]): Promise<void> {
  const columns = columnsOf(resource);
  const edited = Object.entries(columns).filter(([property]) => !UNEDITED.includes(property));
  await db
    .update(tableOf(resource))
    .set(Object.fromEntries(edited.map(([property, column]) => [property, sql`sent.${sql.identifier(column.name)}`])))
    .from(recordset(resource, rows))
    .where(sql`${columns.id} = sent.id`);
}

async function remove(db: Database, resource: Resource, ids: readonly string[]): Promise<void> {
  const alias = aliasOf(resource);
  await db
    .insert(deletedRows)
    .select(
      sql`select t.id, ${resource.key}::text, to_json(t), null::uuid ${fromRows(alias)} and ${isAmong(idColumn(alias), ids)}`,
    )
    .onConflictDoUpdate({ target: deletedRows.id, set: { stored: sql`excluded.stored`, wentWith: null } });
  await db.delete(tableOf(resource)).where(isAmong({ sql: sql`id`, type: "uuid" }, ids));
}

/** Any number of rows as one parameter, under the name `sent`. */
function recordset(resource: Resource, rows: readonly StoredRow[]): SQL {
  const columns = columnsOf(resource);
  const encoded = rows.map(({ values }) => {
    const added: Record<string, unknown> = {};
    const raw: Record<string, unknown> = { added, path: [], record_type: resource.key };
    for (const field of resource.fields) {
      const [value, column] = [values[field.key] ?? null, columns[field.key]];
      if (field.added && !field.total && value !== null) added[field.key] = value;
      else if (!field.added && column) raw[column.name] = value;
    }
    for (const key in values) if (isProjectField(key) && values[key] !== null) added[key] = values[key];
    return raw;
  });
  const table = sql.identifier(getTableName(tableOf(resource)));
  return sql`json_populate_recordset(null::${table}, ${JSON.stringify(encoded)}::text::json) sent`;
}
