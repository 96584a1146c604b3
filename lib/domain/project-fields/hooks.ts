import { randomBytes } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { files } from "@/db/schema/files";
import { resourceOf, resourceOn } from "@/lib/access/policy";
import type { ShapeOf } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { fieldDefinition } from "@/lib/model/resources/definitions";
import { definitionOf, PROJECT_FIELD_PREFIX, takesProjectFields } from "@/lib/model/resources/project-fields";
import type { Field } from "@/lib/model/resources/resource";
import { isRef } from "@/lib/model/resources/value";
import { inSentence } from "@/lib/model/resources/words";
import { arrayOf } from "@/lib/rows/condition-sql";
import { atOrBelow, loadProjectPaths } from "@/lib/rows/project-tree";
import { aliasOf, fromRows, tableOf } from "@/lib/rows/tables";
import {
  changes,
  effectsOn,
  fault,
  isValid,
  kept,
  type Batch,
  type Effect,
  type Hooks,
  type Run,
} from "@/lib/rows/write/draft";
import { deleteNaming } from "@/lib/rows/write/owned";
import { checkField } from "../record-types/check-field";
import { checkRemovedOptions, dropRemovedOptions } from "./removed-options";

const MAX_ON_PROJECT = 50;
const MAX_OF_RESOURCE = 5000;

type Definition = ShapeOf<"_project-fields">;

export const projectFieldHooks: Hooks<Definition> = {
  isSlow: (action) => action !== "create",
  async complete(run) {
    for (const { after } of kept(run)) after.values.field ??= PROJECT_FIELD_PREFIX + randomBytes(6).toString("hex");
  },
  check,
  beforeStore: checkRemovedOptions,
  async whenStored(batch, stored) {
    await deleteValues(batch, stored);
    await dropRemovedOptions(batch, stored);
  },
  atEnd: checkReach,
};

async function check(run: Run<Definition>): Promise<void> {
  const { policy } = run.access;
  const paths = await loadProjectPaths(
    run.db,
    kept(run).flatMap(({ after }) => after.places),
  );
  const added = new Map<string, number>();
  for (const draft of kept(run)) {
    const { values } = draft.after;
    const resource = policy.resources.get(values.resource);
    if (!resource || !takesProjectFields(resource)) {
      fault(
        draft,
        ["resource"],
        "A project adds fields to projects, to assignments, or to a record type that belongs to projects.",
      );
      continue;
    }
    const definition = definitionOf(values);
    const { error } = fieldDefinition.safeParse(definition);
    for (const { path, message } of error?.issues ?? []) fault(draft, [String(path[0])], message, "bad-value");
    // It would copy, into a field that the project's owner reads, what they may not see of whoever adds a row.
    if (isRef(definition.default) && definition.default.ref !== "now")
      fault(draft, ["default"], "A project’s own field cannot be filled in from the person acting.");
    if (isValid(draft)) draft.problems.push(...checkField(policy, resource, values.field, definition));

    const { fields } = resourceOn(policy, resource, paths.get(values.project) ?? []);
    const isNamesake = ({ key, label }: Field): boolean =>
      key !== values.field && label.toLowerCase() === values.label.toLowerCase();
    if (changes(draft, "label") && fields.some(isNamesake))
      fault(draft, ["label"], "Another field here already has this name.", "duplicate");
    if (draft.before) continue;
    const existing = policy.projectFields?.get(resource.key)?.byKey;
    added.set(resource.key, (added.get(resource.key) ?? existing?.size ?? 0) + 1);
    if (Number(added.get(resource.key)) > MAX_OF_RESOURCE)
      fault(
        draft,
        [],
        `Projects can add at most ${MAX_OF_RESOURCE.toLocaleString("en")} fields to ${inSentence(resource.label)} in all.`,
        "limit",
      );
    if ([...(policy.projectFields?.values() ?? [])].some(({ byKey }) => byKey.has(values.field)))
      fault(draft, ["field"], "Another field already has this key.", "duplicate");
  }
}

/** A deleted field takes its values and files, also from rows that have since moved elsewhere, and the overrides that name it. */
async function deleteValues(batch: Batch, stored: readonly Effect<Definition>[]): Promise<void> {
  const gone = stored.flatMap(({ before, after, cause }) => (before && !after ? { ...before.values, cause } : []));
  for (const [key, some] of groupBy(gone, ({ resource }) => resource)) {
    const alias = aliasOf(resourceOf(batch.access.policy, key));
    const keys = arrayOf(
      some.map(({ field }) => field),
      "text",
    );
    await batch.db.execute(sql`update ${tableOf(alias.resource)} set added = added - ${keys}
      where id in (select t.id ${fromRows(alias)} and t.added ?| ${keys})`);
    await batch.db.delete(files).where(and(eq(files.resource, key), sql`${files.field} = any(${keys})`));
  }
  await deleteNaming(batch, "overrides", "field", new Map(gone.map(({ field, cause }) => [field, cause])));
}

/** Adding a field, and moving a project under another, both add to what reaches the projects below. */
async function checkReach({ db, access, effects }: Batch): Promise<void> {
  if (!access.policy.projectFields?.size) return;
  const growing = [
    ...effectsOn(effects, "_project-fields").filter(({ before }) => !before),
    ...effectsOn(effects, "projects").filter((effect) => effect.before && changes(effect, "parent")),
  ].flatMap(({ after, cause }) => (after ? { project: after.places[0] ?? "", cause } : []));
  if (growing.length === 0) return;
  const crowded = await db.execute<{ path: string[] }>(sql`
    select path from projects join project_fields on project_fields.project = any(path)
    where projects.id in ${atOrBelow(growing.map(({ project }) => project))}
    group by projects.id having count(*) > ${MAX_ON_PROJECT}`);
  const message = `A project has at most ${MAX_ON_PROJECT} fields of its own, counting those of the projects above it.`;
  for (const { project, cause } of growing)
    if (crowded.some(({ path }) => path.includes(project))) fault(cause, [], message, "limit");
}
