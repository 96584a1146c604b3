import type { Access } from "@/lib/access/access";
import { resourceOf } from "@/lib/access/policy";
import { type Field, fieldOf, fieldsFor, type Option } from "@/lib/model/resources/resource";
import { actionLabel, inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { askableResources, hasStoredRow, isPickable, isPlaced } from "./access-query";

export interface Question {
  form: QuestionForm;
  /** The row that is meant: the chosen one, or the only one that there can be. */
  row?: string;
  /** What stands in place of the picker where a row is needed and the asker sees none. */
  noRows?: string;
}

/** Loads the question's form, without a picker in which there would be nothing to choose. */
export async function loadQuestion(
  asker: Actor,
  chosen: { resource?: string; action?: string; row?: string },
  isWho: boolean,
): Promise<Question> {
  const form = questionForm(asker.access, chosen, isWho);
  const { row: picker, ...bare } = form;
  const isSingle = picker?.resource === "settings";
  if (!picker || chosen.row) return { form: isSingle ? bare : form, row: chosen.row };

  const resource = resourceOf(asker.access.policy, picker.resource);
  const page = await listStored(asker, resource, { limit: 1, maxTotal: 0 });
  const first = page.ok ? page.items[0] : undefined;
  if (first) return isSingle ? { form: bare, row: first.id } : { form };
  // The same words whether there are none or all are hidden.
  const noRows = `You see no ${inSentence(resource.label)} to ask about`;
  return { form: bare, ...(picker.required && { noRows }) };
}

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

function questionForm(access: Access, chosen: { resource?: string; action?: string }, isWho: boolean): QuestionForm {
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
