import { withFieldsNamed } from "@/lib/access/project-fields";
import type { Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { registryOf } from "./registry";
import { titlesOf } from "./titles";

/** What to call these masked rows where they stand alone. One without a title is called after what it joins. */
export async function loadRowTitles(
  actor: Actor,
  resource: Resource,
  rows: readonly Row[],
): Promise<(row: Row) => string> {
  const title = registryOf(actor.db).get(resource.key)?.title;
  if (!title) return (row) => titleOf(resource, row);
  const { roles, resources, settings } = actor.access.policy;
  const titles = await titlesOf(
    actor,
    resource.fields.filter(({ added, key }) => !added && key !== "createdBy"),
    rows,
  );

  return (row) => {
    const [role, base] = [roles.get(String(row.role))?.name, resources.get(String(row.resource))];
    const about = base && withFieldsNamed(actor.access.policy, base, [row.field]);
    const names = { settings, role, about, titleOf: (field: string) => titles[String(row[field])] };
    const [words, project] = [title(row, names), names.titleOf("project")];
    return typeof words === "string" ? words : [...words, project && `on ${project}`].filter(Boolean).join(" ");
  };
}
