import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Refusal } from "@/lib/model/problems/refusal";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { isInspectable } from "@/lib/tools/inspect/is-inspectable";
import { whoCan } from "@/lib/tools/inspect/who-can";
import { loadAskedRows } from "./asked-rows";
import { type AccessQuery, deedOf } from "./deed";
import { nameOf, SUBJECT_TYPE, wrongSubjectType } from "./directory";
import { evaluate } from "./evaluate";
import { type Entity, type Evaluation, read, subjectSearchSchema } from "./messages";
import { type Matches, paged, type Position, type Results } from "./paging";

export async function searchSubjects(directory: Actor, body: unknown): Promise<Results | Rejection> {
  const search = read(subjectSearchSchema, body);
  if ("ok" in search) return search;
  const { access } = directory;
  return paged(search, async (position) => {
    const deed = wrongSubjectType(search.subject.type) ?? deedOf(access.policy, search.resource.type, search.action);
    if ("ok" in deed) return deed;
    const [row = reject(404, "There is no such row.")] = await loadAskedRows(directory, [
      { deed, entity: search.resource, access },
    ]);
    if ("ok" in row) return row;
    if (isAskedOfEach(deed)) return askOfEach(directory, search, position);
    const page = await whoCan(directory, { action: deed.action, field: deed.field, row }, position);
    return page.ok ? { ...page, items: page.items.map(({ person }) => subjectOf(person)) } : page;
  });
}

/** `whoCan` takes one inspectable row, whereas a new row differs with the person who would own it. */
function isAskedOfEach({ resource, action }: AccessQuery): boolean {
  return !isInspectable(resource) || (action === "create" && !resource.external);
}

/** Evaluates one page of all people, so the page of results may come out short. */
async function askOfEach(
  directory: Actor,
  { action, resource }: Pick<Evaluation, "action" | "resource">,
  position: Position,
): Promise<Matches | Refusal> {
  const page = await listStored(directory, resourceOf(directory.access.policy, "people"), position);
  if (!page.ok) return page;
  const decisions = await evaluate(
    directory,
    page.items.map(({ id }) => ({ subject: { type: SUBJECT_TYPE, id }, action, resource })),
  );
  return {
    ok: true,
    next: page.next,
    items: page.items.filter((_, index) => decisions[index]?.decision).map(subjectOf),
  };
}

function subjectOf(person: StoredRow): Entity {
  return { type: SUBJECT_TYPE, id: nameOf(person) };
}
