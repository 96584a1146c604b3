import { type SQL, sql } from "drizzle-orm";
import { resourceOf } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import { describeField } from "@/lib/model/resources/describe";
import { definitionOf } from "@/lib/model/resources/project-fields";
import type { Option } from "@/lib/model/resources/resource";
import { arrayOf } from "@/lib/rows/condition-sql";
import { isAtOrBelow } from "@/lib/rows/project-fields";
import { aliasOf, fromRows, tableOf } from "@/lib/rows/tables";
import { fault, kept, type Batch, type Effect, type Run, type Transition } from "@/lib/rows/write/draft";
import { countOf } from "../record-types/stored-rows";

type Definition = ShapeOf<"_project-fields">;

/** An option that rows still hold cannot go, since whoever removes it may not be allowed to change those rows. */
export async function checkRemovedOptions(run: Run<Definition>): Promise<void> {
  for (const draft of kept(run)) {
    const { resource, field, project } = draft.after.values;
    const gone = removedOptions(draft);
    if (gone.length === 0) continue;
    const alias = aliasOf(resourceOf(run.access.policy, resource));
    const held = await run.db.execute<{ value: string; count: number }>(sql`
      select value, count(*)::int as count from unnest(${valuesOf(gone)}) value join (
        select t.added -> ${field}::text as picks ${fromRows(alias)} and ${isAtOrBelow(alias, project)}) there on picks ? value
      group by value`);
    for (const { value, label } of gone) {
      const count = held.find((each) => each.value === value)?.count;
      if (!count) continue;
      const message = `“${label}” is still chosen on ${countOf(count, alias.resource)}. Choose something else there first, or keep the option.`;
      fault(draft, ["options"], message);
    }
  }
}

/** A row that has moved out of the project holds its value unseen, so nobody could have changed it first. */
export async function dropRemovedOptions(batch: Batch, stored: readonly Effect<Definition>[]): Promise<void> {
  for (const effect of stored) {
    const gone = removedOptions(effect);
    if (!effect.after || gone.length === 0) continue;
    const { resource, field } = effect.after.values;
    const alias = aliasOf(resourceOf(batch.access.policy, resource));
    const [key, picks] = [sql`${field}::text`, sql`(added -> ${field}::text)`];
    await batch.db.execute(sql`update ${tableOf(alias.resource)}
      set added = case when to_jsonb(${valuesOf(gone)}) @> ${picks} then added - ${key}
        else jsonb_set(added, array[${key}], ${picks} - ${valuesOf(gone)}) end
      where id in (select t.id ${fromRows(alias)} and t.added -> ${key} ?| ${valuesOf(gone)})`);
  }
}

function removedOptions({ before, after }: Transition<Definition>): Option[] {
  if (!before || !after) return [];
  const [was = [], is = []] = [before, after].map(({ values }) => describeField("", definitionOf(values)).options);
  return was.filter(({ value }) => !is.some((option) => option.value === value));
}

function valuesOf(options: readonly Option[]): SQL {
  const values = options.map(({ value }) => value);
  return arrayOf(values, "text");
}
