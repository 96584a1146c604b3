import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { oidsOf } from "./sql-names";

/**
 * Runs a load with no foreign keys, so that rows may come in any order; no triggers, whose work the rows already show;
 * and no plain indexes, which are quicker built whole. Putting the keys back checks every row. The owner may do all this.
 */
export async function withoutChecks(tx: Database, names: string[], load: () => Promise<void>): Promise<void> {
  const tables = oidsOf(names);
  const steps = await tx.execute<{ off: string; on: string }>(sql`
    select 1 as turn, format('alter table %s drop constraint %I', conrelid::regclass, conname) as off,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as on
    from pg_constraint where contype = 'f' and conrelid = any(${tables})
    union all
    select 2, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
    from pg_index where not indisunique and not indisexclusion and indrelid = any(${tables})
    union all
    select 3, format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
    from pg_trigger where not tgisinternal and tgrelid = any(${tables})
    order by turn`);
  for (const { off } of steps) await tx.execute(sql.raw(off));
  await load();
  for (const { on } of steps.toReversed()) await tx.execute(sql.raw(on));
}
