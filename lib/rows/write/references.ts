import { mayEver } from "@/lib/access/decide";
import { withoutKey } from "@/lib/access/key-scope";
import { noSuchRow } from "@/lib/model/problems/refusal";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { findRows } from "../get";
import { type Draft, fault, type Run } from "./draft";

/** Turns the keys and e-mails in submitted references into ids, and keeps their rows from being deleted meanwhile. */
export async function resolveReferences(run: Run): Promise<void> {
  for (const field of run.resource.fields) {
    // Halfway through a batch that deletes a type, a field may still refer to it.
    const target = run.access.policy.resources.get(field.to ?? "");
    if (!target || field.write === "never") continue;
    const drafts = run.drafts.filter((draft) => !draft.refusal && draft.written.includes(field.key));
    const anyEmail = field.takesAnyEmail && mayEver(run.access, run.resource, "create");
    const rows = await findRows(
      { db: run.db, access: withoutKey(run.access) },
      target,
      drafts.flatMap((draft) => newNames(draft, field)),
      { lock: "key share", anyEmail },
    );

    for (const draft of drafts) {
      if (!draft.after) continue;
      const fresh = newNames(draft, field);
      const ids = textsOf(draft.after.values[field.key]).map((name) =>
        fresh.includes(name) ? rows.get(name)?.id : name,
      );
      const found = [...new Set(ids.flatMap((id) => id ?? []))];
      if (ids.includes(undefined)) fault(draft, [field.key], noSuchRow(target), "unknown-row");
      draft.after.values[field.key] = field.type === "references" && found.length > 0 ? found : (found[0] ?? null);
    }
  }
}

/** An id that the field already holds stays valid, even if the person cannot view its row. */
function newNames({ before, after }: Draft, field: Field): string[] {
  const stored = textsOf(before?.values[field.key]);
  return textsOf(after?.values[field.key]).filter((name) => !stored.includes(name));
}
