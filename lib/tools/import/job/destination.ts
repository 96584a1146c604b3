import { NIL } from "uuid";
import { type Access, personId } from "@/lib/access/access";
import { mayEver, mayPossibly, passes } from "@/lib/access/decide";
import { mapByKind, predicate } from "@/lib/access/predicate";
import { fieldsRead } from "@/lib/model/conditions/operands";
import { noSuchResource, type Refusal, refusal } from "@/lib/model/problems/refusal";
import { placeField, type Resource, type Row } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { blankRow } from "@/lib/rows/form";
import { getRow } from "@/lib/rows/get";
import { isImportable } from "../targets";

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
  if (projectName && !project) return refusal("not-found", "There is no such project.");
  const person = personId(actor.access);
  return person && (await mayWrite(actor, resource, project?.id))
    ? { ok: true, person, resource, project }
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
  });
  return onStranger !== false;
}
