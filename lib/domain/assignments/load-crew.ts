import { and, isNotNull, sql, type SQL } from "drizzle-orm";
import { held } from "@/db/schema";
import { type Access, isExempt, personId } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { whyNotAssign } from "@/lib/access/delegation/assignments";
import { createForm } from "@/lib/access/describe-form";
import type { ProjectPath } from "@/lib/access/holdings";
import { mayInspectOn } from "@/lib/access/inspecting";
import { mask } from "@/lib/access/mask";
import { type Policy, resourceOf } from "@/lib/access/policy";
import { knownOn } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { mayViewAsOn, pointOfView } from "@/lib/access/viewing";
import { compareBy } from "@/lib/base/compare-by";
import { groupBy } from "@/lib/base/group-by";
import { hasHistory } from "@/lib/domain/audit/access";
import { ancestorsOf, maskOn } from "@/lib/domain/projects/reaching";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { finds } from "@/lib/model/resources/searchable";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { isAmong, isOneOf } from "@/lib/rows/condition-sql";
import { photoOf } from "@/lib/rows/files/photo";
import { blankRow } from "@/lib/rows/form";
import { findRow } from "@/lib/rows/get";
import { offerBulk } from "@/lib/rows/listing/bulk-offer";
import { chosenColumns } from "@/lib/rows/listing/load-listing";
import {
  CREW_PARAMS,
  LIST_PARAMS,
  type ListParams,
  readListParams,
  type SearchParams,
} from "@/lib/rows/listing/params";
import { loadByIds, loadRows } from "@/lib/rows/load";
import { at, idColumn, type Alias } from "@/lib/rows/tables";
import { titlesOf } from "@/lib/rows/titles";
import { GROUP_FIELD, namedGroup, type NamedGroup } from "../groups/named-group";
import { whyNotTakeBack } from "../roles/taking-back";
import { loadAsHeld } from "./as-held";
import { periodOf, rightsOver } from "./as-shown";
import { STANDINGS, type Crew, type CrewAssignment, type CrewMember, type OfferedRole } from "./crew";
import { summarizeCrew, UNSEEN } from "./crew-sql";
import { findMembers, type Found, type Member, WHOLE_CREW } from "./find-members";

export interface CrewListing {
  /** With only the members on this page. */
  crew: Crew;
  params: ListParams;
  result: ListedCrew | Refusal;
}

export interface ListedCrew extends Omit<Found, "items"> {
  /** The keys of those after the name. */
  columns: string[];
}

/** One page of a project's crew, as its address asks, in a fixed number of queries. Null if the project is hidden. */
export async function listCrew(actor: Actor, projectName: string, given: SearchParams): Promise<CrewListing | null> {
  const project = await findRow(actor, "projects", projectName);
  if (!project) return null;
  const { params, problem } = readListParams(given, [...LIST_PARAMS, ...CREW_PARAMS]);
  const fault = problem ?? (params.view && params.view !== "timeline" && "The only other view is “timeline”.");
  const knowsRole = mayEver(actor.access, resourceOf(actor.access.policy, "assignments"), "view", "role");
  const query = { ...(knowsRole && { sort: "role" }), ...params };
  const found = fault ? refusal("malformed", fault) : await findMembers(actor, project, query);
  const whole = await describeCrew(actor, project, found.ok ? found.items : []);
  // The groups lead the first page. A filter is for people.
  const isListed = ({ name }: CrewMember): boolean => !params.cursor && !params.filter && finds(params.q ?? "", name);
  const crew = { ...whole, groups: whole.groups.filter(isListed) };
  if (!found.ok) return { crew, params, result: found };

  const { items, ...page } = found;
  // An added field that is hidden on this whole crew is left out, and so is a long text.
  const seen = crew.fields.filter(({ type }) => type !== "longText").map(({ key }) => key);
  const usual = page.fields.filter(({ key, added }) => key !== "person" && (!added || seen.includes(key)));
  const columns = chosenColumns({ ...page.resource, fields: page.fields }, params) ?? usual;
  return { crew, params, result: "ok" in columns ? columns : { ...page, columns: columns.map(({ key }) => key) } };
}

/** A project's whole crew. Null if the project is hidden. */
export async function loadCrew(actor: Actor, projectName: string): Promise<Crew | null> {
  const project = await findRow(actor, "projects", projectName);
  const found = project && (await findMembers(actor, project, {}, WHOLE_CREW));
  return project && found?.ok ? describeCrew(actor, project, found.items) : null;
}

async function describeCrew(actor: Actor, project: StoredRow, found: readonly Member[]): Promise<Crew> {
  const { access } = actor;
  const { policy, clock } = access;
  const [resource, projectPath] = [resourceOf(policy, "assignments"), project.projectPath ?? []];
  const ids = found.flatMap(({ id, assignments }) => [id, ...assignments]);
  const isListed = (alias: Alias): SQL => {
    const isHere = isAmong({ sql: at(alias, "project"), type: "uuid" }, projectPath);
    return sql`(${isAmong(idColumn(alias), ids)} or (${at(alias, "_group")} is not null and ${isHere}))`;
  };
  const [assignments, people, ancestors, blank, summary] = await Promise.all([
    loadRows(actor, resource, isListed),
    loadByIds(actor, resourceOf(policy, "people"), ids),
    ancestorsOf(actor, [project]),
    blankRow(actor, resource, project.id),
    summarizeCrew(actor, project),
  ]);
  const rows = new Map(maskOn(actor, project, assignments).map((row) => [row.id, row]));
  const own = assignments.filter(({ values }) => values.project === project.id);
  const stored = new Map([...own, ...people].map((row) => [row.id, row]));
  const ofGroups = new Set([...rows.values()].filter((row) => row._group || row.person === null));
  const [titles, asHeld] = await Promise.all([
    titlesOf(actor, [...summary.fields, GROUP_FIELD], [...rows.values()]),
    ofGroups.size > 0
      ? loadAsHeld(actor, and(isNotNull(held.through), isOneOf(held.id, ids), isOneOf(held.person, ids)), project.id)
      : [],
  ]);
  const theirs = new Map(asHeld.map(({ row }) => [`${row.id} ${row.person}`, row]));
  const describe = (row: Row, group: NamedGroup | null = null): CrewAssignment => ({
    ...periodOf(access, row),
    ...rightsOver(access, group ? undefined : stored.get(row.id), projectPath),
    id: row.id,
    version: row.version,
    role: lookOf(policy, row.role),
    inheritedFrom: ancestors.get(project.id)?.find(({ id }) => id === row.project) ?? null,
    group,
    values: Object.fromEntries(summary.fields.flatMap(({ key }) => (key in row ? [[key, row[key] ?? null]] : []))),
  });
  const members = found.map(({ id, assignments: given }) => ({
    ...personOf(access, id, rows.has(id) ? undefined : stored.get(id)),
    assignments: given
      .flatMap((each) => rows.get(each) ?? [])
      .map((row) =>
        ofGroups.has(row)
          ? describe(theirs.get(`${row.id} ${id}`) ?? row, namedGroup(row._group, titles))
          : describe(row),
      ),
  }));
  const groups = [...groupBy([...ofGroups], (row) => String(row._group ?? row.id))]
    .map(([id, given]) =>
      groupOf(
        id,
        namedGroup(id, titles),
        given.map((row) => describe(row)),
      ),
    )
    .sort(compareBy(({ name }) => name));

  const roles = rolesToGive(access, projectPath);
  const settable = roles.length > 0 ? createForm(access, blank)?.fields : undefined;
  const mayChangeRole = [...members, ...groups].some((each) =>
    each.assignments.some(({ editable }) => editable.includes("role")),
  );
  const hasRoles = [...policy.roles.values()].some(({ scope }) => scope === "project");
  return {
    ...summary,
    project: { id: project.id, name: titleOf(project.resource, mask(access, project) ?? {}) },
    mayInspect: mayInspectOn(access, project.id),
    today: clock.today,
    members,
    groups,
    titles,
    roles: settable || mayChangeRole ? roles : [],
    settable: settable?.filter(({ key }) => !["person", "_group", "role"].includes(key)) ?? null,
    hasHistory: hasHistory(access, "projects", project),
    mayViewAs: mayViewAsOn(access, project.id),
    bulk: offerBulk(access, knownOn(access, resource, projectPath), project.id, projectPath),
    needsRole: hasRoles ? null : { mayCreate: mayEver(access, resourceOf(policy, "roles"), "create") },
  };
}

function personOf(access: Access, id: string, stored?: StoredRow): Omit<CrewMember, "assignments"> {
  const person = stored && mask(access, stored);
  return {
    id,
    name: String(person?.name ?? person?.email ?? UNSEEN),
    email: person?.email ? String(person.email) : null,
    photo: photoOf(person),
    visible: Boolean(person),
    isSelf: id === personId(pointOfView(access)),
    deactivated: person?.active === false,
  };
}

function groupOf(id: string, group: NamedGroup, assignments: CrewAssignment[]): CrewMember {
  assignments.sort(compareBy(({ standing }) => STANDINGS.indexOf(standing)));
  const visible = group.id !== null;
  return { id, isGroup: true, name: group.name, email: null, visible, isSelf: false, deactivated: false, assignments };
}

function rolesToGive(access: Access, projectPath: ProjectPath): OfferedRole[] {
  return [...access.policy.roles.values()]
    .filter((role) => role.scope === "project" && (isExempt(access) || !whyNotAssign(access, role, projectPath)))
    .map((role) => {
      const { key, name, color, description } = role;
      return { key, name, color, description, warning: whyNotTakeBack(access, role) };
    });
}

function lookOf(policy: Policy, key: unknown): CrewAssignment["role"] {
  const role = policy.roles.get(String(key));
  return role ? { key: role.key, name: role.name, color: role.color } : null;
}
