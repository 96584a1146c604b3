import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { resourceOf } from "@/lib/access/policy";
import { routes } from "@/lib/base/routes";
import { isFile, placeField } from "@/lib/model/resources/resource";
import { titleOf } from "@/lib/model/resources/title";
import { inSentence } from "@/lib/model/resources/words";
import { canMail } from "@/lib/platform/mail/queue";
import { targetsOf } from "../targets";
import type { Destination } from "./destination";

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
    const isWritable =
      key === "people" && field.key === "roles"
        ? mayEver(access, resourceOf(access.policy, "assignments"), "create")
        : !field.write && ["create", "edit"].some((action) => mayEver(access, resource, action, field.key));
    return {
      ...target,
      field: field.key,
      isPart: part !== undefined,
      isTime: field.type === "dateTime" && field.write !== "never",
      isUsual: !part && field.type !== "data" && !isFile(field) && (isPlace ? project === null : isWritable),
      isNeeded: mayCreate && !part && !isGiven && field.required === true && !field.roles,
    };
  });
  const isCrew = key === "assignments" && project !== null;
  return {
    resource: key,
    singular: resource.singular,
    plural: inSentence(resource.label),
    ...(isCrew && { singular: "crew member", plural: "crew members" }),
    place: project ? { id: project.id, name: titleOf(resourceOf(access.policy, "projects"), project) } : undefined,
    list: listLink({ resource, project }),
    targets,
    fieldsHref: mayEver(access, resourceOf(access.policy, "types"), "edit", "fields")
      ? routes.row("types", key)
      : undefined,
    timeZone,
    timeZones: targets.some(({ isTime }) => isTime) ? [timeZone, ...Intl.supportedValuesOf("timeZone")] : [],
    canMail: canMail(),
  };
}

function listLink({
  resource: { key, label, builtIn },
  project,
}: Pick<Destination, "resource" | "project">): ImportContext["list"] {
  if (key === "assignments") {
    return project
      ? { label: "Crew", href: routes.crew(project) }
      : { label: "Projects", href: routes.list("projects") };
  }
  return { label, href: project && !builtIn ? routes.projectRecords(project, key) : routes.list(key) };
}
