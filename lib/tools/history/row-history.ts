import { hasHistoryTab, routes } from "@/lib/base/routes";
import { hasHistory, type HistorySubject } from "@/lib/domain/audit/access";
import { oneOf } from "@/lib/domain/audit/entry";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { isolate } from "@/lib/model/resources/isolate";
import { titleOf } from "@/lib/model/resources/title";
import { type Row, textsOf } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";
import { type History, loadHistory, PAGE_SIZE } from "./history";

/** The rows whose history is part of a person's or a group's, by their resource and the field that names it. */
const JOINED = new Map<string, [resource: string, field: string][]>([
  [
    "people",
    [
      ["assignments", "person"],
      ["_memberships", "person"],
    ],
  ],
  [
    "_groups",
    [
      ["assignments", "_group"],
      ["_memberships", "group"],
      ["_memberships", "subgroup"],
    ],
  ],
]);

/** A project's history holds all that belongs to it, and a person's or a group's its assignments and memberships. */
export async function loadRowHistory(
  actor: Actor,
  resource: string,
  row: HistorySubject,
  cursor?: string,
): Promise<History | Refusal> {
  if (!hasHistory(actor.access, resource, row)) return refusal("forbidden", "You cannot see this history.");
  const paging = { cursor, limit: PAGE_SIZE, lookBack: true };
  if (resource === "projects") return loadHistory(actor, { ...paging, filter: { project: { eq: row.id } } });
  const joined = await Promise.all(
    (JOINED.get(resource) ?? []).map(([key, field]) =>
      listRows(actor, key, { filter: { [field]: { eq: row.id } }, limit: MAX_LIMIT, maxTotal: 0 }),
    ),
  );
  const ids = [row, ...joined.flatMap((page) => (page.ok ? page.items : []))].map(({ id }) => id);
  return loadHistory(actor, { ...paging, filter: { row: { in: ids } } });
}

/** A row without a History tab, with what to call it and the page that shows it. */
export interface ShownRow {
  row: Row;
  title: string;
  shownOn: { label: string; href: string }[];
}

export async function findShownRow(actor: Actor, key: string, name: string): Promise<ShownRow | null> {
  const { resources, roles } = actor.access.policy;
  const resource = resources.get(key);
  const row = resource && !hasHistoryTab(key) && (await getRow(actor, key, name));
  if (!resource || !row) return null;

  const linked = async (target: string, id: Row[string] | undefined): Promise<ShownRow["shownOn"]> => {
    const [found] = await Promise.all(textsOf(id).map((each) => getRow(actor, target, each)));
    const kind = resources.get(target);
    return found && kind ? [{ label: titleOf(kind, found), href: routes.row(target, found) }] : [];
  };
  const [project, holder] = await Promise.all([
    linked("projects", row.project),
    row._group ? linked("_groups", row._group) : linked("people", row.person),
  ]);
  const [who, role] = [holder[0]?.label, roles.get(String(row.role))?.name];
  const shownOn = project.length > 0 ? project : holder;
  switch (key) {
    case "settings":
      return { row, title: "the settings", shownOn: [{ label: "Settings", href: routes.settings }] };
    case "types": {
      const label = resources.get(String(row.key))?.label ?? titleOf(resource, row);
      return { row, title: `the record type ${isolate(label)}`, shownOn: [{ label, href: routes.row(key, row) }] };
    }
    case "assignments":
      return { row, title: who && role ? `${isolate(who)} as ${isolate(role)}` : oneOf(resource), shownOn };
    case "shares": {
      const shared = resources.has(String(row.resource)) ? await linked(String(row.resource), row.row) : [];
      const whom = who ?? role;
      const about = [shared[0] && ` of ${isolate(shared[0].label)}`, whom && ` with ${isolate(whom)}`].filter(Boolean);
      const title = about.length > 0 ? `the share${about.join("")}` : oneOf(resource);
      return { row, title, shownOn: shared.length > 0 ? shared : shownOn };
    }
    default: {
      const isNamed = resource.title && row[resource.title];
      return {
        row,
        title: isNamed ? `the ${resource.singular} ${isolate(titleOf(resource, row))}` : oneOf(resource),
        shownOn,
      };
    }
  }
}
