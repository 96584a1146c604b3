import { NIL } from "uuid";
import { resourceOf } from "@/lib/access/policy";
import { compareBy } from "@/lib/base/compare-by";
import type { Path, Problem } from "@/lib/model/problems/problem";
import { isId } from "@/lib/model/resources/value";
import { suggest } from "@/lib/model/resources/words";
import type { Actor } from "@/lib/rows/actor";
import { findRows } from "@/lib/rows/get";
import { loadByIds } from "@/lib/rows/load";
import type { WorkspaceFile } from "./file-schema";
import type { Spelling } from "./fit-values";
import { flattenRows, type Listed } from "./listed";
import { writeSteps, type Progress } from "./write-steps";

// A saved condition tests a person's groups by id, which no file can know. So a file gives the key instead.

type Definitions = Partial<Record<"types" | "roles", unknown>>;

/** A `_groups: { contains: … }` in some condition. */
interface GroupTest {
  path: Path;
  test: { contains: string };
}

/** The file with ids for the groups that its conditions name. Those that only the file has are created first. */
export async function withGroupIds(
  actor: Actor,
  given: WorkspaceFile,
  spelling: Spelling,
  progress: Progress,
): Promise<{ file: WorkspaceFile; problems: Problem[] }> {
  const definitions = structuredClone({ types: given.types, roles: given.roles });
  const named = groupTestsIn(definitions).flatMap((each) =>
    isId(each.test.contains) ? [] : { ...each, key: each.test.contains },
  );
  if (named.length === 0) return { file: given, problems: [] };
  const { policy } = actor.access;
  const keys = new Set(named.map(({ key }) => key));
  const stored = await findRows(actor, resourceOf(policy, "_groups"), keys);
  const isMissing = ({ resource, name }: Listed): boolean =>
    resource === "_groups" && keys.has(name) && !stored.has(name);
  const missing = flattenRows(policy, { format: given.format, groups: given.groups }, spelling).rows.filter(isMissing);
  await writeSteps(
    actor,
    missing.map((row) => ({ row, action: "create", values: row.values })),
    progress,
  );
  // One that is refused is tried again with the other rows, which reports why.
  for (const row of missing) progress.refused.delete(row);
  const ids = new Map([
    ...[...stored].map(([key, { id }]) => [key, id] as const),
    ...missing.map((row) => [row.name, progress.done.get(row)?.id] as const),
  ]);
  for (const { test, key } of named) test.contains = ids.get(key) ?? NIL;
  const listed = (given.groups ?? []).map(({ key }) => key);
  const whyNot = (key: string): string =>
    listed.includes(key) ? `The group “${key}” cannot be made.` : `There is no group “${key}”.${suggest(key, listed)}`;
  const problems = named.flatMap(({ path, key }) => (ids.get(key) ? [] : { path, message: whyNot(key) }));
  return { file: { ...given, ...definitions }, problems };
}

/** A group that a condition names. */
export interface KeyedGroup {
  id: string;
  key: string;
  name: unknown;
}

/** The groups with a key that the conditions of types and roles name. */
export async function groupsInConditions(actor: Actor): Promise<KeyedGroup[]> {
  const { policy } = actor.access;
  const ids = groupTestsIn([policy.types, [...policy.roles.values()]]).map(({ test }) => test.contains);
  return (await loadByIds(actor, resourceOf(policy, "_groups"), ids))
    .flatMap(({ id, values: { key, name } }) => (typeof key === "string" ? { id, key, name } : []))
    .sort(compareBy(({ key }) => key));
}

/** The inverse of `withGroupIds`, for an export. */
export function withGroupKeys(given: Definitions, groups: readonly KeyedGroup[]): Definitions {
  const definitions = structuredClone(given);
  for (const { test } of groupTestsIn(definitions))
    test.contains = groups.find(({ id }) => id === test.contains)?.key ?? test.contains;
  return definitions;
}

function groupTestsIn(value: unknown, path: Path = []): GroupTest[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]: [string, Partial<GroupTest["test"]> | null]) => {
    const here = [...path, Array.isArray(value) ? Number(name) : name];
    const isTest = /(^|\.)_groups$/.test(name) && typeof inner?.contains === "string";
    return isTest ? { path: [...here, "contains"], test: inner as GroupTest["test"] } : groupTestsIn(inner, here);
  });
}
