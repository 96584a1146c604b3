import type { Row } from "@/lib/access/stored-row";
import { formatDateTime } from "@/lib/base/time/format";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { capitalize, inSentence, verb } from "@/lib/model/resources/words";
import type { Actor } from "./actor";
import { titlesOf } from "./titles";

const UNTITLED = ["assignments", "overrides", "shares", "audit"];

/** What to call these masked rows where they stand alone. One without a title is called after what it joins. */
export async function loadRowTitles(
  actor: Actor,
  resource: Resource,
  rows: readonly Row[],
): Promise<(row: Row) => string> {
  if (!UNTITLED.includes(resource.key)) return (row) => titleOf(resource, row);
  const { roles, resources, settings } = actor.access.policy;
  const joined = resource.fields.filter(({ key }) => ["person", "project", "actor"].includes(key));
  const titles = await titlesOf(actor, joined, rows);

  return (row) => {
    const [person, project, who] = [row.person, row.project, row.actor].map((id) => titles[String(id)]);
    const [role, about] = [roles.get(String(row.role))?.name, resources.get(String(row.resource))];
    const field = about && fieldOf(about, String(row.field));
    const parts = {
      assignments: [person ?? "Someone", role && `as ${role}`],
      overrides: [
        `${role ?? "A role"}:`,
        row.action && verb(String(row.action)),
        field && `the ${inSentence(field.label)} of`,
        about && inSentence(about.label),
      ],
      shares: [capitalize(about?.singular ?? "something"), `shared with ${person ?? role ?? "someone"}`],
      audit: [
        row.at ? `${formatDateTime(String(row.at), settings.timeZone)}:` : undefined,
        about?.singular ?? "entry",
        who && `by ${who}`,
      ],
    }[resource.key];
    return [...(parts ?? []), project && `on ${project}`].filter(Boolean).join(" ");
  };
}
