import { fieldOf, type Resource } from "./resource";
import { titleOf } from "./title";
import type { Row } from "./value";
import { optionLabel } from "./value-text";

/** What someone must be told of the masked row that their action has left, if it did not come out as they meant. */
export function warningAbout(resource: Resource, row: Row | null): string | undefined {
  const warnsOf = resource.pages?.warnsOf;
  const field = warnsOf && fieldOf(resource, warnsOf.field);
  if (!row || !field || !warnsOf.values.includes(row[field.key] ?? null)) return undefined;
  return `${titleOf(resource, row)}: ${optionLabel(field, String(row[field.key]))}. ${row[warnsOf.note] ?? ""}`.trim();
}
