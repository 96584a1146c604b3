import { createHash } from "node:crypto";
import type { Policy } from "@/lib/access/policy";
import type { Predicate } from "@/lib/access/predicate";
import { compile } from "@/lib/model/conditions/check";
import type { Some, Test, TestLeaf } from "@/lib/model/conditions/condition";
import { alternatives, leaves } from "@/lib/model/conditions/logic";
import { fieldOf, placeField, type Field, type Resource } from "@/lib/model/resources/resource";

/**
 * Lists rows by something that only a linked row holds, which no index of PostgreSQL's can do: comments by the project
 * of their post, or shots by the assignee of their tasks. That something is the anchor.
 */
export interface LinkIndex {
  /** A digest of the rest. It is stored, so a release that changes it, or which indexes are wanted, must fill them anew. */
  id: number;
  /** The record type that holds the reference. */
  source: Resource;
  reference: Field;
  anchor: Field;
  /** For `can`, the type that is referred to. It has the anchor, and the source is listed. For `some` it is the other way round. */
  target?: Resource;
}

const known = new WeakMap<Policy, Map<number, LinkIndex>>();

/** The link indexes that the roles call for, by their ids. */
export function wantedLinkIndexes(policy: Policy): ReadonlyMap<number, LinkIndex> {
  const indexes = known.get(policy) ?? new Map(ofRoles(policy).map((index) => [index.id, index]));
  known.set(policy, indexes);
  return indexes;
}

function ofRoles({ roles, resources }: Policy): LinkIndex[] {
  return [...roles.values()]
    .flatMap((role) => role.allow ?? [])
    .filter(({ actions, when }) => actions.includes("view") && /"(can|some)":/.test(JSON.stringify(when ?? {})))
    .flatMap(({ resource: key, when }) => {
      const resource = resources.get(key);
      return resource ? leaves(compile(when, { resource, resources })).flatMap((leaf) => ofLeaf(resource, leaf)) : [];
    });
}

function ofLeaf(listed: Resource, leaf: TestLeaf): LinkIndex[] {
  if (leaf.kind === "comparison") return [];
  if (leaf.kind === "can") return [linkIndexOn(listed, leaf, placeField(leaf.resource)) ?? []].flat();
  return alternatives(leaf.test).flatMap((test) => linkIndexOn(listed, leaf, matchedField(test)) ?? []);
}

/** The field of the row itself that a test requires to be one of some values, if that is all it does. */
export function matchedField(test: Test | Predicate): Field | undefined {
  if (typeof test === "boolean" || test.kind !== "comparison") return undefined;
  const { operator, left, right } = test;
  const isPlain = left.from === "row" && !left.through && right.from !== "row" && ["eq", "in"].includes(operator);
  return isPlain ? left.field : undefined;
}

/** Only the write path changes records, so only their links can be kept in an index. */
export function linkIndexOn(
  listed: Resource,
  { field, resource }: Pick<Some, "field" | "resource">,
  anchor: Field | undefined,
): LinkIndex | undefined {
  const [source, target] = field.via ? [resource, undefined] : [listed, resource];
  const reference = field.via ? fieldOf(resource, field.via) : field;
  if (source.builtIn || target?.builtIn || reference?.type !== "reference" || anchor?.type !== "reference")
    return undefined;
  // Deleting a person empties `createdBy` beside the write path.
  if ([reference, anchor].some(({ key }) => key === "id" || key === "createdBy")) return undefined;
  const name = [source.key, reference.key, anchor.key, target?.key].join(" ");
  return { id: createHash("sha256").update(name).digest().readIntBE(0, 6), source, reference, anchor, target };
}
