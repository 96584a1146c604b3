import { type Line, type Seen, sideOf } from "@/lib/domain/audit/entry";
import { BLANK_TYPE } from "@/lib/domain/record-types/draft";
import { changesOf as typeChanges } from "@/lib/domain/record-types/type-changes";
import { BLANK_ROLE, type TitledPolicy, wholeRole } from "@/lib/domain/roles/known-roles";
import { changesOf } from "@/lib/domain/roles/role-changes";
import type { TypeDefinition } from "@/lib/model/resources/describe";
import type { Values } from "@/lib/model/resources/resource";

/** In the words of the role editor's summary. What the entry did not change, or hides, is the same on both sides. */
export function roleLines(seen: Seen, policy: TitledPolicy): Line[] {
  const { entry, row } = seen;
  if (entry.action === "delete") return [];
  const base = wholeRole({ id: entry.id, ...(row?.scope === "project" && { scope: "project" }) });
  const after = { ...base, ...sideOf(seen.changes, "after") };
  const before =
    entry.action === "create"
      ? { ...BLANK_ROLE, name: after.name, scope: after.scope }
      : { ...base, ...sideOf(seen.changes, "before") };
  return changesOf(policy, before, after);
}

/** In the words of the type editor's review. The type's plain values have lines of their own. */
export function typeLines(seen: Seen): Line[] {
  const parts = seen.resource?.fields.filter(({ type }) => type === "data") ?? [];
  const typeWith = (values: Values): TypeDefinition => ({
    ...BLANK_TYPE,
    ...Object.fromEntries(parts.map(({ key }) => [key, values[key] ?? null])),
  });
  // An entry that adds or deletes a type leaves out what was empty, which today's row may not be.
  const base = seen.entry.action === "edit" ? seen.row : null;
  return typeChanges(
    typeWith({ ...base, ...sideOf(seen.changes, "before") }),
    typeWith({ ...base, ...sideOf(seen.changes, "after") }),
  );
}
