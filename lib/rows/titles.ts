import { maskAll } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { Field, Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { type Row, textsOf } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { loadByIds } from "./load";

/** What to call the rows that these fields refer to, by id. A row that the person may not view has no title. */
export async function titlesOf(
  actor: Actor,
  fields: readonly Field[],
  rows: readonly Partial<Row>[],
  nameOf: (resource: Resource, row: Row) => string = titleOf,
): Promise<Record<string, string>> {
  const { access } = actor;
  const references = fields.filter((field) => field.to && field.key !== "id");
  const titles = await Promise.all(
    [...new Set(references.flatMap((field) => field.to ?? []))].map(async (to) => {
      const ids = references
        .filter((field) => field.to === to)
        .flatMap(({ key }) => rows.flatMap((row) => textsOf(row[key])));
      const target = resourceOf(access.policy, to);
      const visible = maskAll(access, await loadByIds(actor, target, ids));
      return visible.map((row) => [row.id, nameOf(target, row)] as const);
    }),
  );
  return Object.fromEntries(titles.flat());
}
