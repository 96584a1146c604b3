import { v7 as uuid } from "uuid";
import type { Access } from "@/lib/access/access";
import { knowsField, may } from "@/lib/access/decide";
import { newRow, parseFieldValue, placed } from "@/lib/access/new-row";
import { projectFieldsNamed } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { MAX_PROBLEMS, unknownName } from "@/lib/model/problems/problem";
import { refusal, rowIsGone } from "@/lib/model/problems/refusal";
import { presetValue } from "@/lib/model/resources/preset";
import { isProjectField } from "@/lib/model/resources/project-fields";
import { effectOf, type Field, fieldOf } from "@/lib/model/resources/resource";
import { listOf, suggest } from "@/lib/model/resources/words";
import { resolveFiles } from "../files/resolve";
import { findRows } from "../get";
import { withFacts } from "../load";
import { presetProjectFields } from "../project-fields";
import { REVIVES } from "./change";
import { type Draft, fault, type Run } from "./draft";

/** A restored record is an old row, which a bound that was set since does not freeze. */
const NO_BOUNDS = { min: undefined, max: undefined, minLength: undefined, maxLength: undefined, decimals: undefined };

/** Finds and locks the stored row of each draft, or starts its new one. */
export async function open(run: Run): Promise<void> {
  const { access, resource, action, drafts } = run;
  if (action === "create") {
    for (const draft of drafts) {
      const old = draft.change[REVIVES];
      const stamps = old && { createdAt: old.values.createdAt ?? null, createdBy: old.values.createdBy ?? null };
      draft.after = newRow(access, resource, old?.id ?? uuid(), stamps);
    }
    return;
  }

  const names = drafts.flatMap(({ change }) => change.row ?? []);
  const rows = await findRows(run, resource, names, { lock: action === "delete" ? "update" : "no key update" });
  const seen = new Set<string>();
  for (const draft of drafts) {
    const row = rows.get(draft.change.row ?? "");
    if (!row) draft.refusal = rowIsGone(resource);
    else if (seen.has(row.id))
      draft.refusal = refusal("invalid", `This ${resource.singular} is named twice, in different ways.`);
    else {
      seen.add(row.id);
      draft.before = row;
      draft.after = action === "delete" ? null : { ...row, values: { ...row.values } };
    }
  }
}

/** Reads the submitted values into each draft's row. One that cannot be read counts as empty from here on. */
export function parse({ access, resource, action, drafts }: Run): void {
  const known = resource.fields.filter((field) => knowsField(access, resource, field));
  const takes = effectOf(resource, action)?.takes;
  for (const draft of drafts) {
    let unknown = 0;
    for (const [key, input] of Object.entries(draft.change.values ?? {})) {
      if (input === undefined) continue;
      const field = fieldOf(resource, key);
      if (!field && !isProjectField(key) && ++unknown > MAX_PROBLEMS) continue;
      if (!draft.after || (action !== "create" && action !== "edit" && !takes?.includes(key)))
        fault(draft, [], takes ? `This action takes only ${listOf(takes)}.` : "This action takes no values.");
      else if (field && known.includes(field)) parseInto(access, draft, draft.after, field, input);
      else if (!isProjectField(key)) refuseUnknown(draft, key, known, known.length === resource.fields.length);
    }
  }
}

/** Which of these exist is known only once the row has been placed. */
function parseProjectFields({ access, action, drafts }: Run): void {
  for (const draft of action === "create" || action === "edit" ? drafts : []) {
    const { before, after, change } = draft;
    if (!after || draft.refusal) continue;
    if (!before) presetProjectFields(access, after);
    for (const [key, input] of Object.entries(change.values ?? {})) {
      if (!isProjectField(key) || input === undefined || draft.refusal) continue;
      const field = fieldOf(after.resource, key);
      if (field && may(access, before ? "view" : "create", before ?? after, key))
        parseInto(access, draft, after, field, input);
      else refuseUnknown(draft, key, [], false);
    }
  }
}

function parseInto(access: Access, draft: Draft, row: StoredRow, field: Field, input: unknown): void {
  const { value = null, problems = [] } = parseFieldValue(
    access.policy,
    row.resource,
    draft.change[REVIVES] ? { ...field, ...NO_BOUNDS } : field,
    field.ofRoles ? roleKey(access, input) : input,
    draft.before?.values[field.key],
  );
  draft.written.push(field.key);
  draft.problems.push(...problems);
  row.values[field.key] = value;
}

/** Sets what the action's effect says. That takes no right to the fields, so they do not count as written. */
export function applyEffect({ access, resource, action, drafts }: Run): void {
  for (const [key, preset] of Object.entries(effectOf(resource, action)?.set ?? {})) {
    const field = fieldOf(resource, key);
    for (const { after } of drafts)
      if (after && field) after.values[key] = presetValue(field, preset, access.person, access.clock);
  }
}

/** Once its references are ids, a draft's row can be placed and decided on like a stored one. */
export async function addFacts(run: Run): Promise<void> {
  for (const draft of run.drafts) {
    if (draft.after && (!draft.before || run.resource.belongs !== "itself")) draft.after = placed(draft.after);
  }
  await withFacts(
    run,
    run.resource,
    run.drafts.flatMap((draft) => (draft.refusal ? [] : (draft.after ?? []))),
  );
  parseProjectFields(run);
  const written = run.drafts.flatMap((draft) => draft.written);
  await resolveFiles(run, projectFieldsNamed(run.access.policy, run.resource, written));
}

/** Someone from whom fields are hidden gets the same answer for those as for a name that does not exist. */
function refuseUnknown(draft: Draft, key: string, known: readonly Field[], knowsAll: boolean): void {
  const name = key.slice(0, 100);
  const keys = known.map((field) => field.key);
  if (knowsAll) return void draft.problems.push(unknownName([name], "field", name, keys));
  const refused = refusal(
    "forbidden-field",
    `There is no field “${name}” that you can write.${suggest(name, keys)}`,
    name,
  );
  draft.refusal ??= {
    ...refused,
    problems: refused.problems.map((each) => ({ ...each, params: { kind: "field", name } })),
  };
}

function roleKey({ policy }: Access, input: unknown): unknown {
  if (typeof input !== "string" || policy.roles.has(input)) return input;
  return [...policy.roles.values()].find((role) => role.id === input)?.key ?? input;
}
