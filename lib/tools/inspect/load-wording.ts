import { NIL } from "uuid";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import type { AccessQuery, Finding } from "@/lib/access/explain/finding";
import type { Link, Wording } from "@/lib/access/explain/wording";
import type { Assignment } from "@/lib/access/holdings";
import { mask } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { ancestorsOf } from "@/lib/domain/projects/reaching";
import { rowsNamed } from "@/lib/model/conditions/sentence";
import { fieldOf } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { textsOf, type Values } from "@/lib/model/resources/value";
import type { RowName } from "@/lib/model/resources/value-words";
import { withArticle } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { titlesByName } from "@/lib/rows/offer";
import { hasStoredRow } from "./access-query";

/** Loads the names and links for these findings, as far as the asker may see them. `people` may be linked to as well. */
export async function loadWording(
  asker: Actor,
  query: AccessQuery,
  findings: readonly Finding[],
  people: readonly string[] = [],
): Promise<Omit<Wording, "name">> {
  const { access } = asker;
  const { policy } = access;
  const { row } = query;
  const seen: Values = (hasStoredRow(row.resource, query.action) && mask(access, row)) || {};
  const wanted = [
    ...named("projects", ...row.places),
    ...named("people", ...people, row.resource.key === "people" ? row.id : null),
    ...named("people", ...(row.resource.builtIn ? textsOf(seen.person) : [])),
    ...findings.flatMap((finding) => namesIn(asker, query, finding)),
  ];
  const places = await findRows(asker, resourceOf(policy, "projects"), row.places);
  const [visible, ancestors] = await Promise.all([
    titlesByName(asker, wanted),
    ancestorsOf(asker, [...places.values()]),
  ]);
  const titles = {
    ...visible,
    ...Object.fromEntries([...ancestors.values()].flat().map(({ id, name }) => [id, name])),
  };

  const tab = (key: string, label: string, to: (project: string) => string) => (project: string) => {
    const resource = resourceOf(policy, key);
    const open = resource.fields.map((field) => field.key).filter((each) => each !== "project");
    const mayOpen = visible[project] && mayPossibly(access, "view", newRow(access, resource, NIL, { project }), open);
    return mayOpen ? { label, href: to(project) } : undefined;
  };
  const role = (key: string): Link | undefined =>
    mayEver(access, resourceOf(policy, "roles"), "view", "allow")
      ? { label: `${policy.roles.get(key)?.name} role`, href: routes.row("roles", key) }
      : undefined;
  return {
    policy,
    now: access.clock.now,
    titles,
    title: hasStoredRow(row.resource, query.action)
      ? storedTitle(query, seen, titles[String(seen.person)] ?? policy.roles.get(String(seen.role))?.name)
      : unstoredTitle(query, titles[row.places[0] ?? ""]),
    links: {
      role,
      crew: tab("assignments", "Crew list", routes.crew),
      permissions: tab("overrides", "Permissions", routes.permissions),
      person: (id) => (visible[id] ? { label: "Profile", href: routes.row("people", id) } : undefined),
    },
  };
}

/** Titles a stored row. One that gives or changes a role has no title, so it is called after its person or that role. */
function storedTitle({ row: { resource } }: AccessQuery, seen: Values, whose?: string): string {
  if (resource.key === "settings") return "the settings";
  if (!fieldOf(resource, "role")?.ofRoles) return titleOf(resource, seen);
  return `this ${resource.singular}${whose ? ` ${resource.about ? "with" : "of"} ${whose}` : ""}`;
}

function unstoredTitle({ row: { resource } }: AccessQuery, project?: string | null): string {
  if (resource.rights) return project ? `on ${project}` : "across the workspace";
  const one = withArticle(resource.singular);
  return project ? `${one} in ${project}` : one;
}

function namesIn(asker: Actor, query: AccessQuery, finding: Finding): RowName[] {
  if ("because" in finding) return finding.because.flatMap((each) => namesIn(asker, query, each));
  if ("held" in finding) return finding.held.flatMap(({ assignment }) => namesOfHeld(assignment));
  if ("share" in finding)
    return [
      ...named("people", finding.share.sharedBy),
      ...named("_groups", finding.share._group, ...(finding.through ?? [])),
    ];
  if ("assignment" in finding) return namesOfHeld(finding.assignment);
  if (!("holding" in finding)) return [];

  const grant = "grant" in finding ? finding.grant : undefined;
  const source = "override" in finding ? finding : grant?.source;
  const override = source && "override" in source ? source.override : undefined;
  const vocabulary = { resource: query.row.resource, resources: [...asker.access.policy.resources.values()] };
  return [
    ...namesOfHeld(finding.holding.assignment),
    ...named("projects", override?.project),
    ...named("people", override?.createdBy),
    ...[grant?.when, grant?.check].flatMap((condition) => rowsNamed(condition, vocabulary)),
  ];
}

function namesOfHeld(assignment?: Assignment): RowName[] {
  return [...named("projects", assignment?.project), ...named("_groups", ...(assignment?.through ?? []))];
}

function named(resource: string, ...names: (string | null | undefined)[]): RowName[] {
  return names.flatMap((name) => (name ? [{ resource, name }] : []));
}
