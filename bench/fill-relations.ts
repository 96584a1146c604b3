import { readFile } from "node:fs/promises";
import assert from "node:assert/strict";
import { sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/client";
import { transact } from "@/db/transaction";
import { appPath } from "@/lib/platform/config";
import { actAs } from "@/lib/rows/actor";
import { addEntries } from "@/lib/rows/link-indexes/keep";
import { wantedLinkIndexes } from "@/lib/rows/link-indexes/wanted";
import { withoutChecks } from "@/lib/tools/backup/tables";
import { applyWorkspace } from "@/lib/tools/workspace-file/apply";
import { count, idOf, named, PROJECTS_OF_P1, whole } from "./fill";

export const LINES_PER_PROJECT = 50;
export const AMOUNT = 10;
const BUDGET = 1_000_000;

/** Each line has one task. p0 and p1 are on the same projects, and p0 has the tasks there. */
export async function fillRelations(db: Database, lines: number): Promise<void> {
  const projects = Math.floor(lines / LINES_PER_PROJECT);
  const apart = whole(Math.floor(projects / PROJECTS_OF_P1));
  const project = sql`i % ${whole(projects)}`;
  const isTheirs = sql`${project} % ${apart} = 0 and ${project} / ${apart} < ${whole(PROJECTS_OF_P1)}`;
  const records = (kind: number, type: string, more: SQL): SQL => sql`
    insert into records (id, created_at, updated_at, record_type, project, added)
    select ${idOf(kind, sql`i`)}, now(), now(), ${type}, ${idOf(2, project)},
      jsonb_build_object('title', 'Row ' || i, 'amount', ${whole(AMOUNT)} ${more}) ${count(projects * LINES_PER_PROJECT)}`;

  const inserts = [
    sql`insert into projects (id, created_at, updated_at, key, name, path, added)
      select ${idOf(2, sql`i`)}, now(), now(), 'album-' || i, 'Album ' || i, array[${idOf(2, sql`i`)}],
        jsonb_build_object('budget', ${whole(BUDGET)}) ${count(projects)}`,
    sql`insert into assignments (id, created_at, updated_at, person, role, project)
      select ${idOf(3, sql`row_number() over ()`)}, now(), now(), people.id, role, ${idOf(2, sql`i * ${apart}`)}
      ${count(PROJECTS_OF_P1)},
        (values ('p1', 'manager'), ('p0', 'worker'), ('writer', 'manager'), ('writer', 'worker')) held (who, role), people
      where email = who || '@example.test'`,
    records(4, "lines", sql``),
    records(
      5,
      "tasks",
      sql`, 'line', ${idOf(4, sql`i`)},
      'assignee', case when ${isTheirs} then ${named("p0@example.test")} else ${named("admin@example.test")} end`,
    ),
  ];

  const applied = await applyWorkspace(
    await actAs(db, { kind: "operator" }),
    await readFile(appPath("bench", "relations.yaml")),
  );
  assert(applied.ok, JSON.stringify(applied));
  await transact(db, async (tx) => {
    await tx.execute(sql`set local maintenance_work_mem = '512MB'`);
    await withoutChecks(tx, ["projects", "assignments", "records", "link_entries"], async () => {
      for (const insert of inserts) await tx.execute(insert);
      const operator = await actAs(tx, { kind: "operator" });
      for (const index of wantedLinkIndexes(operator.access.policy).values()) await addEntries(operator, index);
    });
    await tx.execute(sql`update stamps set access = gen_random_uuid()`);
  });
  await db.execute(sql`vacuum (analyze)`);
}

/** Spreads fields for lines evenly over the projects, so that those of p1 have their share. */
export async function fillProjectFields(db: Database, lines: number, fields: number): Promise<void> {
  const project = sql`i::bigint * ${whole(Math.floor(lines / LINES_PER_PROJECT))} / ${whole(fields)}`;
  await db.execute(sql`insert into project_fields (id, created_at, updated_at, project, resource, field, label, type)
    select ${idOf(6, sql`i`)}, now(), now(), ${idOf(2, project)}, 'lines', '_own_' || i, 'Field ' || i, 'text' ${count(fields)}`);
  await db.execute(sql`update stamps set policy = gen_random_uuid()`);
  await db.execute(sql`analyze project_fields`);
}
