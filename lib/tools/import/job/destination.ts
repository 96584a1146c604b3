import { NIL } from "uuid";
import { type Access, personId } from "@/lib/access/access";
import { mayEver, mayPossibly, passes } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { mapByKind, predicate } from "@/lib/access/predicate";
import { routes } from "@/lib/base/routes";
import { fieldsRead } from "@/lib/model/conditions/operands";
import { noSuchResource, refusal, rowIsGone, type Refusal } from "@/lib/model/problems/refusal";
import { isFile, isImportable, placeField, type Resource } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import type { Row } from "@/lib/model/resources/value";
import { inSentence } from "@/lib/model/resources/words";
import { canMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { getRow } from "@/lib/rows/get";
import { resourceIn } from "@/lib/rows/project-fields";
import { targetsOf } from "../match-columns";
import { ruleName, uniqueRules } from "../match-unique";

/** Where an import's rows go. */
export interface Destination {
  ok: true;
  person: string;
  resource: Resource;
  project: Row | null;
}

/** Asked on every request, so a job closes to someone who has lost the access with which they began it. */
export async function findDestination(
  actor: Actor,
  key: string,
  projectName?: string | null,
): Promise<Destination | Refusal> {
  const resource = actor.access.policy.resources.get(key);
  if (!resource || !isImportable(resource)) return noSuchResource();
  const project = projectName && placeField(resource) ? await getRow(actor, "projects", projectName) : null;
  if (projectName && !project) return rowIsGone({ singular: "project" });
  const person = personId(actor.access);
  return person && (await mayWrite(actor, resource, project?.id))
    ? { ok: true, person, resource: await resourceIn(actor, resource, project?.id), project }
    : refusal("forbidden", `You cannot add or edit ${inSentence(resource.label)}${project ? " in this project" : ""}.`);
}

/** Whether to offer "Import": in this project, or without one, anywhere. One's own profile is no reason to. */
export async function offersImport(actor: Actor, resource: Resource, project?: string): Promise<boolean> {
  if (!isImportable(resource) || !(await mayWrite(actor, resource, project))) return false;
  return resource.key !== "people" || mayEver(actor.access, resource, "create") || editsOthers(actor.access, resource);
}

async function mayWrite(actor: Actor, resource: Resource, project: string | undefined): Promise<boolean> {
  const actions = ["create", "edit"].filter(
    (action) => resource.actions.includes(action) && mayEver(actor.access, resource, action),
  );
  if (project === undefined || actions.length === 0) return actions.length > 0;
  const blank = await blankRow(actor, resource, project);
  const open = resource.fields.filter((field) => field !== placeField(resource)).map(({ key }) => key);
  return actions.some((action) => mayPossibly(actor.access, action, blank, open));
}

function editsOthers(access: Access, people: Resource): boolean {
  const stranger = { resource: people, id: NIL, values: { id: NIL }, places: [] };
  const onStranger = mapByKind(predicate(access, people, "edit"), {
    comparison: (leaf) => (fieldsRead(leaf).every((key) => key === "id") ? passes(leaf, stranger, access.clock) : leaf),
    within: "keep",
    among: "keep",
    privacy: "keep",
    about: "keep",
    some: "keep",
  });
  return onStranger !== false;
}

/** A target, as the page offers it. */
export interface Offered {
  key: string;
  label: string;
  /** The field that it fills, which the parts of a name share. */
  field: string;
  isPart: boolean;
  isTime: boolean;
  /** People write it, unlike an id or a date of creation. */
  isUsual: boolean;
  /** A new row cannot do without it. */
  isNeeded: boolean;
}

/** What every step of the page knows about where the rows go. */
export interface ImportContext {
  resource: string;
  singular: string;
  plural: string;
  place?: { id: string; name: string };
  list: { label: string; href: string };
  targets: Offered[];
  /** The `unique` rules by which existing rows can be found. `needs` are the fields that must have a column. */
  uniques: { keys: string[]; label: string; needs: string[] }[];
  /** Where this person can add a field. */
  fieldsHref?: string;
  timeZone: string;
  timeZones: string[];
  canMail: boolean;
}

export function contextOf(access: Access, { resource, project }: Destination): ImportContext {
  const { key } = resource;
  const { timeZone } = access.policy.settings;
  const mayCreate = mayEver(access, resource, "create");
  const targets = targetsOf(access, resource).map(({ field, part, ...target }): Offered => {
    const isPlace = field === placeField(resource);
    const isGiven = field.default !== undefined || (isPlace && project !== null);
    const isOfSomeRows = field.roles !== undefined || (field.project !== undefined && project === null);
    const isWritable =
      key === "people" && field.key === "roles"
        ? mayEver(access, resourceOf(access.policy, "assignments"), "create")
        : (!field.write || field.write === "fixed") &&
          !field.readOnly &&
          ["create", "edit"].some((action) => mayEver(access, resource, action, field.key));
    return {
      ...target,
      field: field.key,
      isPart: part !== undefined,
      isTime: field.type === "dateTime" && field.write !== "never",
      isUsual: !part && field.type !== "data" && !isFile(field) && (isPlace ? project === null : isWritable),
      isNeeded: mayCreate && !part && !isGiven && field.required === true && !isOfSomeRows,
    };
  });
  const isCrew = key === "assignments" && project !== null;
  return {
    resource: key,
    singular: resource.singular,
    plural: inSentence(resource.label),
    ...(isCrew && { singular: "crew member", plural: "crew members" }),
    place: project ? { id: project.id, name: titleOf(resourceOf(access.policy, "projects"), project) } : undefined,
    list: listLink(resource, project),
    targets,
    uniques: uniqueRules(resource, targetsOf(access, resource)).map((fields) => ({
      keys: fields.map((field) => field.key),
      label: ruleName(fields),
      needs: fields.filter((field) => !project || field !== placeField(resource)).map((field) => field.key),
    })),
    fieldsHref: mayEver(access, resourceOf(access.policy, "types"), "edit", "fields")
      ? routes.row("types", key)
      : undefined,
    timeZone,
    timeZones: targets.some(({ isTime }) => isTime) ? [timeZone, ...Intl.supportedValuesOf("timeZone")] : [],
    canMail: canMail(),
  };
}

function listLink({ key, label, builtIn }: Resource, project: Row | null): ImportContext["list"] {
  if (key === "assignments") {
    return project
      ? { label: "Crew", href: routes.crew(project) }
      : { label: "Projects", href: routes.list("projects") };
  }
  if (key === "_memberships") return { label: "Groups", href: routes.list("_groups") };
  return { label, href: project && !builtIn ? routes.projectRecords(project, key) : routes.list(key) };
}
