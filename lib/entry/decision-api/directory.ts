import { resourceOf } from "@/lib/access/policy";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import { actAs, type Actor, readerOfAll } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import type { Entity } from "./messages";

export const SUBJECT_TYPE = "user";

/** Finds a row among those that were asked for. */
export type Found = (resource: string, name: string) => StoredRow | undefined;

/** `inspect` across the workspace covers every person and row, so they are looked up whether or not the caller sees them. */
export function directoryFor(caller: Actor): Actor {
  return readerOfAll(caller);
}

/** One query for each resource, however many names there are. */
export async function lookUp(directory: Actor, wanted: readonly Pick<Entity, "type" | "id">[]): Promise<Found> {
  const found = new Map<string, Map<string, StoredRow>>();
  for (const [key, some] of groupBy(wanted, ({ type }) => type)) {
    const names = some.map(({ id }) => id);
    found.set(key, await findRows(directory, resourceOf(directory.access.policy, key), names));
  }
  return (resource, name) => found.get(resource)?.get(name);
}

/** Prepares the access of each of these subjects once. Their `properties` are ignored: a person is as stored. */
export async function loadSubjects(
  directory: Actor,
  subjects: readonly Entity[],
): Promise<(subject: Entity) => Actor | Rejection> {
  const names = [...new Set(subjects.map(({ id }) => id))];
  const people = await findRows(directory, resourceOf(directory.access.policy, "people"), names);
  const actors = new Map<string, Actor>();
  for (const [name, { id }] of people) actors.set(name, await actAs(directory.db, { kind: "person", id }));
  return ({ type, id }) => wrongSubjectType(type) ?? actors.get(id) ?? reject(404, "There is no such user.");
}

export function wrongSubjectType(type: string): Rejection | undefined {
  return type === SUBJECT_TYPE ? undefined : reject(400, `The only type of subject is “${SUBJECT_TYPE}”.`);
}

/** In answers, a row goes by its key if it has one. */
export function nameOf({ id, values }: StoredRow): string {
  return typeof values.key === "string" ? values.key : id;
}
