import { externalId } from "@/lib/access/external-id";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Validation } from "@/lib/entry/client/types";
import { MAX_PROBLEMS, unknownName } from "@/lib/model/problems/problem";
import { codeOf, noSuchRow, type Refusal } from "@/lib/model/problems/refusal";
import { fieldOf, isList } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { lookUp } from "@/lib/rows/get";
import { authorize } from "@/lib/rows/write/authorize";
import { type Draft, draftOf, fault, type Run } from "@/lib/rows/write/draft";
import { outcomeOf } from "@/lib/rows/write/outcome";
import { addFacts } from "@/lib/rows/write/parse";
import { checkRequired, checkRules } from "@/lib/rows/write/validate";
import { loadAskedRows, parseProperty, queryOf } from "./asked-rows";
import { loadSubjects } from "./evaluate";
import { read, validateSchema } from "./messages";

/** Takes a write to an external row through those steps of the write path that need no stored rows. */
export async function validate(directory: Actor, body: unknown): Promise<Validation | Rejection> {
  const asked = read(validateSchema, body);
  if ("ok" in asked) return asked;
  const subject = (await loadSubjects(directory, [asked.subject]))(asked.subject);
  if ("ok" in subject) return subject;
  const { access } = subject;
  const query = queryOf(access.policy, asked.resource.type, { name: asked.before ? "edit" : "create" });
  if ("ok" in query) return query;
  const { resource, action } = query;
  if (!resource.external)
    return reject(400, "This is for an external type. Try a write to a stored row with “dryRun”.");
  if (asked.before && !asked.resource.id)
    return reject(400, "resource.id: Give the key of the row that “before” is of.");

  const entity = { ...asked.resource, properties: asked.before };
  const [row = reject(404, noSuchRow(resource))] = await loadAskedRows(directory, [
    { query, entity, access, isOld: true },
  ]);
  if ("ok" in row) return row;
  const change = { resource: resource.key, action, values: asked.values };
  const after = { ...row, values: { ...row.values } };
  const draft: Draft = { ...draftOf(change), before: asked.before ? row : null, after };
  const run: Run = { ...subject, resource, action, changes: [change], effects: [], drafts: [draft] };

  parseValues(draft, after);
  await resolveNames(directory, draft, after);
  await addFacts(run);
  authorize(run);
  checkRequired(run);
  await checkRules(run);
  const outcome = outcomeOf(access, draft);
  return outcome.ok ? { valid: true, errors: {} } : invalid(outcome);
}

/** The caller will store what passes, so a name that is no field is refused here, though an evaluation ignores it. */
function parseValues(draft: Draft, { resource, values }: StoredRow): void {
  const keys = resource.fields.map(({ key }) => key);
  for (const [key, input] of Object.entries(draft.change.values ?? {})) {
    const field = fieldOf(resource, key);
    if (field) {
      const { value = null, problems = [] } = parseProperty(field, input);
      values[key] = value;
      draft.written.push(key);
      draft.problems.push(...problems);
    } else if (draft.problems.length < MAX_PROBLEMS) {
      draft.problems.push(unknownName([], "field", key.slice(0, 100), keys));
    }
  }
}

/** Someone who only uses the other program may see no person or project here, so names are looked up past their mask. */
async function resolveNames(directory: Actor, draft: Draft, { resource, values }: StoredRow): Promise<void> {
  const references = resource.fields.flatMap((field) =>
    field.to && draft.written.includes(field.key) ? { field, to: field.to, names: textsOf(values[field.key]) } : [],
  );
  const found = await lookUp(
    directory,
    references.flatMap(({ to, names }) => names.map((name) => ({ resource: to, name }))),
  );
  for (const { field, to, names } of references) {
    const ids = names.map((name) => found(to, name)?.id ?? externalId(to, name));
    // A name that the row had already stays valid, even if its person or record has gone.
    const had = textsOf(draft.before?.values[field.key]);
    if (names.some((name) => !found(to, name) && !had.includes(externalId(to, name))))
      fault(draft, [field.key], noSuchRow(resourceOf(directory.access.policy, to)), "unknown-row");
    if (ids[0]) values[field.key] = isList(field) ? ids : ids[0];
  }
}

function invalid(refused: Refusal): Validation {
  const errors = refused.problems
    .toReversed()
    .map(({ path: [field = "root"], code = refused.reason, message }) => [field, { type: code, message }]);
  return { valid: false, code: codeOf(refused), message: refused.message, errors: Object.fromEntries(errors) };
}
