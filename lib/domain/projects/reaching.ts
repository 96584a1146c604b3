import { mask } from "@/lib/access/mask";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong } from "@/lib/rows/condition-sql";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { at } from "@/lib/rows/tables";

type Reaching = "assignments" | "overrides";

/** The assignments or overrides on a project and above it, all masked as the project's own are. */
export async function reaching(actor: Actor, project: StoredRow, resourceKey: Reaching): Promise<Row[]> {
  const rows = await loadRows(actor, resourceOf(actor.access.policy, resourceKey), (alias) =>
    isAmong({ sql: at(alias, "project"), type: "uuid" }, project.projectPath ?? []),
  );
  return maskOn(actor, project, rows);
}

export function maskOn({ access }: Actor, project: StoredRow, rows: readonly StoredRow[]): Row[] {
  return rows
    .flatMap((row) => mask(access, { ...row, places: [project.id] }) ?? [])
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

export interface Ancestor {
  id: string;
  name: string;
  /** Whether the person may open it. Its name shows either way. */
  visible: boolean;
}

/** The ancestors of projects that the person may view, from the root down, by the project's id. */
export async function ancestorsOf(actor: Actor, projects: readonly StoredRow[]): Promise<Map<string, Ancestor[]>> {
  const above = (project: StoredRow): readonly string[] => project.projectPath?.slice(0, -1) ?? [];
  const rows = await loadByIds(actor, resourceOf(actor.access.policy, "projects"), projects.flatMap(above));
  const byId = new Map<string, Ancestor>();
  for (const row of rows)
    byId.set(row.id, { id: row.id, name: String(row.values.name), visible: !!mask(actor.access, row) });
  return new Map(projects.map((project) => [project.id, above(project).flatMap((id) => byId.get(id) ?? [])]));
}
