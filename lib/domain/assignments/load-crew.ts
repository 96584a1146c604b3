import { type Access, isExempt, personId } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { createForm } from "@/lib/access/describe-form";
import type { ProjectPath } from "@/lib/access/holdings";
import { mayInspectOn } from "@/lib/access/inspecting";
import { mask } from "@/lib/access/mask";
import { creatorRole, type Policy, resourceOf, rolesGiving } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { mayViewAsOn } from "@/lib/access/viewing";
import { groupBy } from "@/lib/base/group-by";
import { hasHistory } from "@/lib/domain/audit/access";
import { ancestorsOf, loadReaching, maskOn } from "@/lib/domain/projects/reaching";
import { type Row, textsOf } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Actor } from "@/lib/rows/actor";
import { photoOf } from "@/lib/rows/files/photo";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { offerBulk } from "@/lib/rows/listing/bulk-offer";
import { loadByIds } from "@/lib/rows/load";
import { titlesOf } from "@/lib/rows/titles";
import type { Crew, CrewAssignment, CrewMember, OfferedRole } from "./crew";
import { periodOf } from "./period";
import { rightsOver } from "./rights-over";
import { STANDINGS } from "./standing";

/** A project's crew as this person may see it, in a fixed number of queries. Null if the project is hidden. */
export async function loadCrew(actor: Actor, projectName: string): Promise<Crew | null> {
  const project = await findRow(actor, "projects", projectName);
  if (!project) return null;
  const { access } = actor;
  const { policy, clock } = access;
  const [resource, projectPath] = [resourceOf(policy, "assignments"), project.projectPath ?? []];
  const [reaching, ancestors, blank] = await Promise.all([
    loadReaching(actor, project, "assignments"),
    ancestorsOf(actor, [project]),
    blankRow(actor, resource, project.id),
  ]);
  const rows = maskOn(actor, project, reaching);
  const own = reaching.filter(({ values }) => values.project === project.id);
  const fields = resource.fields.filter((field) => field.added && rows.some((row) => field.key in row));
  const personIds = rows.flatMap((row) => textsOf(row.person));
  const [people, titles] = await Promise.all([
    loadByIds(actor, resourceOf(policy, "people"), personIds),
    titlesOf(actor, fields, rows),
  ]);

  const stored = new Map([...own, ...people].map((row) => [row.id, row]));
  const describe = (row: Row): CrewAssignment => ({
    ...periodOf(access, row),
    ...rightsOver(access, stored.get(row.id), projectPath),
    id: row.id,
    version: row.version,
    role: lookOf(policy, row.role),
    inheritedFrom: ancestors.get(project.id)?.find(({ id }) => id === row.project) ?? null,
    values: Object.fromEntries(fields.flatMap(({ key }) => (key in row ? [[key, row[key] ?? null]] : []))),
  });
  const members = [...groupBy(rows, (row) => String(row.person ?? row.id))].map(([id, held]) => ({
    ...personOf(access, id, held[0]?.person ? stored.get(id) : undefined),
    assignments: held.map(describe).sort((a, b) => placeOf(policy, a) - placeOf(policy, b)),
  }));

  const roles = rolesToGive(access, projectPath);
  const settable = roles.length > 0 ? createForm(access, blank)?.fields : undefined;
  return {
    project: { id: project.id, name: titleOf(project.resource, mask(access, project) ?? {}) },
    mayInspect: mayInspectOn(access, project.id),
    today: clock.today,
    members: members.sort(
      (a, b) =>
        placeOf(policy, a.assignments[0]) - placeOf(policy, b.assignments[0]) || a.name.localeCompare(b.name, "en"),
    ),
    fields: fields.map(({ choices, ...field }) => field),
    titles,
    roles: settable || members.some(({ assignments }) => assignments.some(mayChangeRole)) ? roles : [],
    settable: settable?.filter(({ key }) => key !== "person" && key !== "role") ?? null,
    hasHistory: hasHistory(access, "projects", project),
    mayViewAs: mayViewAsOn(access, project.id),
    bulk: offerBulk(access, resource, project.id, projectPath),
    needsRole: missingRole(access),
    needsOwner: missingOwner(policy, members),
  };
}

function personOf(access: Access, id: string, stored?: StoredRow): Omit<CrewMember, "assignments"> {
  const person = stored && mask(access, stored);
  return {
    id,
    name: String(person?.name ?? person?.email ?? "Someone you cannot see"),
    email: person?.email ? String(person.email) : null,
    photo: photoOf(person),
    visible: Boolean(person),
    isSelf: id === personId(access),
    deactivated: person?.active === false,
  };
}

function mayChangeRole({ editable }: CrewAssignment): boolean {
  return editable.includes("role");
}

function rolesToGive(access: Access, projectPath: ProjectPath): OfferedRole[] {
  return [...access.policy.roles.values()]
    .filter((role) => role.scope === "project" && (isExempt(access) || !whyNotAssign(access, role, projectPath)))
    .map(({ key, name, color, description }) => ({ key, name, color, description }));
}

function lookOf(policy: Policy, key: unknown): CrewAssignment["role"] {
  const role = policy.roles.get(String(key));
  return role ? { key: role.key, name: role.name, color: role.color } : null;
}

/** Current before future before ended, and within each the highest role first. */
function placeOf(policy: Policy, assignment?: CrewAssignment): number {
  const standing = STANDINGS.indexOf(assignment?.standing ?? "ended");
  return standing * 1000 - (policy.roles.get(assignment?.role?.key ?? "")?.rank ?? 0);
}

function missingRole(access: Access): Crew["needsRole"] {
  if ([...access.policy.roles.values()].some(({ scope }) => scope === "project")) return null;
  return { mayCreate: mayEver(access, resourceOf(access.policy, "roles"), "create") };
}

function missingOwner(policy: Policy, members: readonly CrewMember[]): string | null {
  const creator = creatorRole(policy);
  if (!creator) return null;
  const keys = rolesGiving(policy, [creator.key]);
  const owners = members.filter(({ assignments }) =>
    assignments.some(({ role, standing }) => standing === "current" && keys.includes(role?.key ?? "")),
  );
  return owners.length > 0 && owners.every(({ deactivated }) => deactivated) ? creator.name : null;
}
