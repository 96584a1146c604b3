import { groupBy } from "@/lib/base/group-by";
import type { Choice } from "@/lib/rows/choices";

/** Two people of one name look the same to someone who may not see their e-mails, so the picker says so. */
export function markNamesakes(people: readonly Choice[], { findsByEmail }: { findsByEmail: boolean }): Choice[] {
  const byName = groupBy(people, ({ label }) => label);
  const detail = findsByEmail ? "Same name. Type their e-mail." : "Someone else has this name.";
  return people.map((each) => (each.detail || byName.get(each.label)?.length === 1 ? each : { ...each, detail }));
}
