import { randomUUID } from "node:crypto";
import postgres from "postgres";

// p1's first page of budget lines, with no sign-in and no engine: two prepared statements, side by side.
const sql = postgres(process.env.DATABASE_URL ?? "", { max: 10 });
const PERSON = process.env.BASELINE_PERSON ?? "";
const LIMIT = 50;
const MAX_TOTAL = 10_000;

export const dynamic = "force-dynamic";

interface Line {
  id: string;
  key: string | null;
  version: number;
  project: string;
  created_at: Date;
  created_by: string | null;
  updated_at: Date;
  owner: string | null;
  added: { title: string; department: string; amount: number };
  manages: boolean;
}

export async function GET(): Promise<Response> {
  const [lines, [counted]] = await Promise.all([
    // The page ends no later than the 51st of the projects' newest lines, so no more than that is read.
    sql<Line[]>`
      with heads as materialized (
        select project, bool_or(role = 'manager') as manages, (
          select id from records where record_type = 'budget-lines' and project = held.project order by id desc limit 1)
        from assignments held
        where person = ${PERSON} and ("from" is null or "from" <= now()) and (until is null or until > now())
        group by project order by id desc nulls last limit 51)
      select line.*, manages from heads, lateral (
        select * from records where record_type = 'budget-lines' and project = heads.project
          and id >= coalesce((select id from heads order by id desc nulls last offset 50), '00000000-0000-0000-0000-000000000000')
        order by id desc limit 51) line
      order by line.id desc limit 51`,
    sql<{ total: number }[]>`
      select count(*)::int as total from (
        select from records where record_type = 'budget-lines' and project = any(array(
          select project from assignments
          where person = ${PERSON} and ("from" is null or "from" <= now()) and (until is null or until > now())))
        limit 10001) matches`,
  ]);

  const total = counted?.total ?? 0;
  return Response.json({
    items: lines.slice(0, LIMIT).map(({ id, key, version, project, owner, added, manages, ...line }) => ({
      id,
      key,
      version,
      project,
      createdAt: line.created_at,
      createdBy: line.created_by,
      updatedAt: line.updated_at,
      owner,
      title: added.title,
      department: added.department,
      amount: manages ? added.amount : undefined,
    })),
    next: lines.length > LIMIT ? lines[LIMIT - 1]?.id : null,
    total: Math.min(total, MAX_TOTAL),
    totalCapped: total > MAX_TOTAL || undefined,
  });
}

/** A write with no sign-in and no checks: a row and a line of the log, in one transaction. */
export async function POST(request: Request): Promise<Response> {
  const { project, ...added } = (await request.json()) as { project: string; title: string };
  const id = randomUUID();
  await sql.begin(async (tx) => {
    await tx`insert into records (id, created_at, updated_at, record_type, project, added)
      values (${id}, now(), now(), 'budget-lines', ${project}, ${sql.json(added)})`;
    await tx`insert into audit (id, at, action, resource, row, project, changes)
      values (${randomUUID()}, now(), 'create', 'budget-lines', ${id}, ${project}, ${sql.json(added)})`;
  });
  return Response.json({ id, project, ...added }, { status: 201 });
}
