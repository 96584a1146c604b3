import { type Field, isEmpty, type Resource, type Row } from "@/lib/model/resources/resource";
import { isAvatar } from "../files/photo";

const DEFAULT_COUNT = 6;

/** Built-in fields that earn a column unasked. The others are bookkeeping, or show as a mark beside the title. */
const LEADING: Record<string, string[]> = {
  people: ["email", "roles", "projectRoles"],
  invitations: ["roles", "expiresAt"],
};

/** The fields that people read: not ids, versions or structured data. */
export function readableFields(resource: Resource): Field[] {
  return resource.fields.filter(({ key, type }) => type !== "data" && key !== "id" && key !== "version");
}

/** What a list shows beside the title until columns are chosen. A field hidden on all the rows at hand is left out. */
export function defaultColumns(resource: Resource, offered: readonly Field[], rows: readonly Row[]): Field[] {
  const shown = offered.filter(({ key }) => rows.length === 0 || rows.some((row) => key in row));
  const named = (...keys: string[]): Field[] => shown.filter(({ key }) => keys.includes(key));
  const own = shown.filter(
    (field) => field.added && field.type !== "longText" && !field.roles && !isAvatar(resource, field),
  );
  const fitting = [...named(...(LEADING[resource.key] ?? []), "project"), ...own].slice(0, DEFAULT_COUNT);
  if (fitting.length > 1) return fitting;
  const spare = [
    ...fitting,
    ...named("owner", "updatedAt").filter(({ key }) => rows.some((row) => !isEmpty(row[key]))),
  ];
  return spare.length > 0 ? spare : shown.filter(({ type }) => type === "longText").slice(0, 1);
}
