import type { Access } from "@/lib/access/access";
import { may, mayEver, meetsCheck } from "@/lib/access/decide";
import type { AccessQuery } from "@/lib/access/explain/finding";
import { causeOfFailedCheck, causeOfRefusal, type ProjectNames } from "@/lib/access/explain/refusal-cause";
import { mask } from "@/lib/access/mask";
import { placed } from "@/lib/access/new-row";
import type { StoredRow } from "@/lib/access/stored-row";
import { mayChange, maySet } from "@/lib/access/writable";
import { groupBy } from "@/lib/base/group-by";
import type { Problem } from "@/lib/model/problems/problem";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { type Field, fieldOf, placeField } from "@/lib/model/resources/resource";
import { inSentence, theFields, verb } from "@/lib/model/resources/words";
import { REVIVES } from "./change";
import { changes, type Draft, forbid, type Run } from "./draft";

type CauseOf = (query: AccessQuery) => string;

/** A refusal may name `projects`. Leave them out where someone other than the actor reads it. */
export function authorize({ access, resource, action, drafts }: Run, projects: ProjectNames = {}): void {
  const causeOf: CauseOf = (query) => causeOfRefusal(access, query, projects);
  for (const draft of drafts) {
    const { before, after } = draft;
    if (draft.refusal) continue;
    const fields = draft.written.flatMap((key) => fieldOf(after?.resource ?? resource, key) ?? []);

    if (!before && after) authorizeCreate(access, draft, after, fields, causeOf);
    else if (before && after && action === "edit") authorizeEdit(access, draft, before, after, fields, causeOf);
    else if (before && !may(access, action, before)) forbidRow(causeOf, draft, action, before);

    const { version } = draft.change;
    if (before && version !== undefined && version !== before.values.version) {
      const stale = refusal("stale", `Someone else has changed this ${resource.singular} since you opened it.`);
      draft.refusal ??= { ...stale, current: mask(access, before) ?? undefined };
    }
  }
}

function authorizeCreate(
  access: Access,
  draft: Draft,
  row: StoredRow,
  fields: readonly Field[],
  causeOf: CauseOf,
): void {
  const { resource } = row;
  if (may(access, "create", row)) {
    forbidFields(
      draft,
      // A restore brings back what an effect had set.
      fields.filter((field) => !maySet(access, row, field) && !(field.readOnly && draft.change[REVIVES])),
      (named) => `You cannot set ${named}.`,
      (field) => causeOf({ action: actionOn(field, "create"), row, field: field.key }),
    );
    return;
  }
  // A value that could not be read may be the very one that would have allowed it, so its problem is the answer.
  const isUndecided = draft.problems.length > 0 || isMissingPlace(row);
  if (!mayEver(access, resource, "create")) forbid(draft, `You cannot add ${inSentence(resource.label)}.`);
  else if (!isUndecided) forbidRow(causeOf, draft, "create", row);
  else draft.refusal = undecided(draft, row);
}

function authorizeEdit(
  access: Access,
  draft: Draft,
  before: StoredRow,
  after: StoredRow,
  fields: readonly Field[],
  causeOf: CauseOf,
): void {
  const { resource } = before;
  if (fields.length === 0 && !may(access, "edit", before)) forbidRow(causeOf, draft, "edit", before);
  forbidFields(
    draft,
    fields.filter((field) => !mayChange(access, before, field)),
    (named) => `You cannot change ${named}.`,
    (field) => causeOf({ action: actionOn(field, "edit"), row: before, field: field.key }),
  );
  if (draft.problems.length > 0) return;

  const unchecked = fields.filter(
    (field) => !field.write && !field.readOnly && !meetsCheck(access, before, after, field.key),
  );
  forbidFields(
    draft,
    unchecked,
    (named) => `You cannot save ${named} with these values.`,
    (field) => causeOfFailedCheck(access, before, field.key),
  );
  const place = placeField(resource);
  if (place && changes(draft, place.key) && !may(access, "create", placed(after))) {
    forbid(draft, `You cannot move it there, because you cannot add ${inSentence(resource.label)} there.`, place.key);
  }
}

function forbidRow(causeOf: CauseOf, draft: Draft, action: string, row: StoredRow): void {
  const cause = causeOf({ action, row });
  forbid(draft, `You cannot ${verb(action)} this ${row.resource.singular}. ${cause}`.trim());
}

function actionOn(field: Field, action: string): string {
  return field.write === "transfer" ? "transfer" : action;
}

/** Each field has its own problem, and the message gives each cause once. */
function forbidFields(
  draft: Draft,
  fields: readonly Field[],
  refuse: (named: string) => string,
  causeOf: (field: Field) => string,
): void {
  if (draft.refusal || fields.length === 0) return;
  const causes = new Map(fields.map((field) => [field, causeOf(field)]));
  const say = (some: readonly Field[], cause: string): string =>
    `${refuse(theFields(some.map(({ label }) => label)))} ${cause}`.trim();
  const problems = [...causes].map(([field, cause]): Problem => ({
    path: [field.key],
    code: "forbidden-field",
    message: say([field], cause),
  }));
  const alike = groupBy(fields, (field) => causes.get(field) ?? "");
  const message = [...alike].map(([cause, some]) => say(some, cause)).join(" ");
  draft.refusal = { ok: false, reason: "forbidden", message, problems };
}

function isMissingPlace({ resource, places }: StoredRow): boolean {
  return places.length === 0 && placeField(resource)?.required === true;
}

/** Ends the draft here, so that someone who was not authorized learns nothing from the later steps. */
function undecided(draft: Draft, row: StoredRow): Refusal {
  const [first] = draft.problems;
  if (!first) return refusal("required", "Choose a project.", placeField(row.resource)?.key);
  return { ok: false, reason: "invalid", message: first.message, problems: draft.problems };
}
