import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { type Field, isId, type Resource, type Row, textsOf } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { loadByIds } from "@/lib/rows/load";
import type { References } from "./cell";
import { referenceText } from "./notation";

/** How to write the rows that these rows refer to, from what the person may see of them. */
export async function loadReferences(
  actor: Actor,
  fields: readonly Field[],
  rows: readonly Row[],
): Promise<References> {
  const { access } = actor;
  const texts = new Map<string, string>();
  const references = fields.filter(({ to, key }) => to && key !== "id");
  for (const [to, referring] of groupBy(references, (field) => field.to ?? "")) {
    const target = resourceOf(access.policy, to);
    const ids = referring.flatMap(({ key }) => rows.flatMap((row) => textsOf(row[key])));
    for (const stored of await loadByIds(actor, target, ids)) {
      const row = mask(access, stored);
      if (row) texts.set(row.id, referenceText(titleOf(target, row), handleOf(target, row)));
    }
  }
  return texts;
}

/** A key is used only if it could not be taken for another row's id or e-mail. */
function handleOf(resource: Resource, { id, key, email }: Row): string {
  if (resource.key === "people" && typeof email === "string") return email;
  return key && /^[\w-]+$/.test(key) && !isId(key.toLowerCase()) ? key : id;
}
