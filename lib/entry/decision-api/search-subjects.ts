import { isInspectable } from "@/lib/access/inspecting";
import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import type { Refusal } from "@/lib/model/problems/refusal";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { listStored } from "@/lib/rows/list";
import { whoCan } from "@/lib/tools/inspect/who-can";
import { type AccessQuery, queryOf } from "./access-query";
import { loadAskedRows } from "./asked-rows";
import { nameOf, SUBJECT_TYPE, wrongSubjectType } from "./directory";
import { evaluate } from "./evaluate";
import { type Entity, type Evaluation, read, subjectSearchSchema } from "./messages";
import { type Matches, paged, type Position, type Results } from "./paging";

export async function searchSubjects(directory: Actor, body: unknown): Promise<Results | Rejection> {
  const search = read(subjectSearchSchema, body);
  if ("ok" in search) return search;
  const { access } = directory;
  return paged(search, async (position) => {
    const query = wrongSubjectType(search.subject.type) ?? queryOf(access.policy, search.resource.type, search.action);
    if ("ok" in query) return query;
    const [row = reject(404, "There is no such row.")] = await loadAskedRows(directory, [
      { query, entity: search.resource, access },
    ]);
    if ("ok" in row) return row;
    if (isAskedOfEach(access, query)) return askOfEach(directory, search, position);
    const page = await whoCan(directory, { action: query.action, field: query.field, row }, position);
    return page.ok ? { ...page, items: page.items.map(({ person }) => subjectOf(person)) } : page;
  });
}

/** `whoCan` takes one inspectable row, whereas a new row differs with the person who would own it. */
function isAskedOfEach({ policy }: Actor["access"], { resource, action }: AccessQuery): boolean {
  return !isInspectable(policy, resource) || (action === "create" && !resource.external);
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
