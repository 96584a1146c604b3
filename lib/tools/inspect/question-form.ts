import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { type Field, fieldOf, fieldsFor, type Option } from "@/lib/model/resources/resource";
import { actionLabel } from "@/lib/model/resources/words";
import { askableResources, hasStoredRow, isPlaced } from "./deed";
import { isPickable } from "./is-inspectable";

/** What the Access page offers, given what is chosen so far. */
export interface QuestionForm {
  resources: Option[];
  actions: Option[];
  fields: Option[];
  resource: string;
  action: string;
  /** The picker of the row, or of the project where there is no stored row. */
  row?: { resource: string; field: Field; required: boolean };
}

export function questionForm(
  access: Access,
  chosen: { resource?: string; action?: string },
  isWho: boolean,
): QuestionForm {
  const { policy } = access;
  const askable = askableResources(access);
  const projects = resourceOf(policy, "projects");
  const find = (key?: string): (typeof askable)[number] | undefined => askable.find((each) => each.key === key);
  const resource = find(chosen.resource) ?? find("projects") ?? askable[0] ?? projects;
  const actions = resource.actions.filter((action) => !isWho || action !== "create");
  const action = actions.find((each) => each === chosen.action) ?? actions[0] ?? "view";
  const idOf = (key: string, label: string): Field => ({
    ...(fieldOf(resourceOf(policy, key), "id") as Field),
    label,
  });
  const isStored = hasStoredRow(resource, action);
  const picked = isStored ? resource : projects;
  return {
    resources: askable
      .filter((each) => isPickable(each) || each === resource)
      .map(({ key, label }) => ({ value: key, label })),
    actions: actions.map((value) => ({ value, label: actionLabel(value) })),
    fields: fieldsFor(resource, action).map(({ key, label }) => ({ value: key, label })),
    resource: resource.key,
    action,
    row:
      isStored || isPlaced(resource)
        ? { resource: picked.key, field: idOf(picked.key, isStored ? "Which one" : "In project"), required: isStored }
        : undefined,
  };
}
