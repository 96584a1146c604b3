import { mayPossibly } from "@/lib/access/decide";
import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import { hasHistory } from "@/lib/domain/audit/access";
import type { Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { listRows } from "@/lib/rows/list";
import { type Ancestor, ancestorsOf } from "./reaching";

/** What stands around every tab of a project. */
export interface ProjectFrame {
  project: Row;
  name: string;
  ancestors: Ancestor[];
  /** The tabs that this person may use here, besides the overview. */
  tabs: {
    crew: boolean;
    permissions: boolean;
    fields: boolean;
    history: boolean;
    records: { key: string; label: string }[];
  };
}

/** Null if the project is missing or hidden. */
export async function loadProjectFrame(actor: Actor, name: string): Promise<ProjectFrame | null> {
  const { policy } = actor.access;
  const stored = await findRow(actor, "projects", name);
  const project = stored && mask(actor.access, stored);
  if (!stored || !project) return null;

  const types = [...policy.resources.values()].filter(
    ({ builtIn, external, belongs }) => !builtIn && !external && belongs === "project",
  );
  const tabbed = [...["assignments", "overrides", "_project-fields"].map((key) => resourceOf(policy, key)), ...types];
  const [ancestors, [crew = false, permissions = false, fields = false, ...usable]] = await Promise.all([
    ancestorsOf(actor, [stored]),
    Promise.all(tabbed.map((resource) => mayUseIn(actor, resource, stored.id))),
  ]);
  return {
    project,
    name: titleOf(stored.resource, project),
    ancestors: ancestors.get(stored.id) ?? [],
    tabs: {
      crew,
      permissions,
      fields,
      history: hasHistory(actor.access, "projects", project),
      records: types.filter((_, index) => usable[index]).map(({ key, label }) => ({ key, label })),
    },
  };
}

/** Whether there could be a row in this project that the person may see or add, or one there is shared with them. */
async function mayUseIn(actor: Actor, resource: Resource, project: string): Promise<boolean> {
  const blank = await blankRow(actor, resource, project);
  const open = resource.fields.map(({ key }) => key).filter((key) => key !== "project");
  if (["view", "create"].some((action) => mayPossibly(actor.access, action, blank, open))) return true;
  const { shares, viewing } = actor.access;
  if (![...shares, ...(viewing?.viewed.shares ?? [])].some((share) => share.resource === resource.key)) return false;
  const shared = await listRows(actor, resource.key, { filter: { project: { eq: project } }, limit: 1 });
  return shared.ok && shared.total > 0;
}
