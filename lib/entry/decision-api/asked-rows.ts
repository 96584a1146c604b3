import { NIL } from "uuid";
import type { Access } from "@/lib/access/access";
import { externalId } from "@/lib/access/external-id";
import { newRow, parseFieldValue } from "@/lib/access/new-row";
import type { Policy } from "@/lib/access/policy";
import { withFieldsNamed } from "@/lib/access/project-fields";
import type { StoredRow } from "@/lib/access/stored-row";
import { groupBy } from "@/lib/base/group-by";
import { unknownName } from "@/lib/model/problems/problem";
import { noSuchRow } from "@/lib/model/problems/refusal";
import { columnValue } from "@/lib/model/resources/column-value";
import { type Parsed, parseValue } from "@/lib/model/resources/parse-value";
import { type Field, fieldOf, isList, placeField, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Values } from "@/lib/model/resources/value";
import { isStorable, UNSTORABLE } from "@/lib/model/resources/value-schema";
import type { RowName } from "@/lib/model/resources/value-words";
import { INEXACT } from "@/lib/platform/http/json";
import { reject, type Rejection } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { type Found, lookUp } from "@/lib/rows/get";
import { withFacts } from "@/lib/rows/load";
import type { Action, Entity } from "./messages";

/** An action, or one field of it, on some row of a resource. */
export interface AccessQuery {
  resource: Resource;
  action: string;
  field?: string;
}

export function queryOf(policy: Policy, type: string, { name, properties }: Action): AccessQuery | Rejection {
  const base = resourceOfType(policy, type);
  const field = properties?.field;
  if ("ok" in base) return base;
  const resource = withFieldsNamed(policy, base, [field]);
  if (!resource.actions.includes(name)) return rejectUnknown("action", name, resource.actions);
  if (field !== undefined && !fieldOf(resource, field))
    return rejectUnknown(
      "field",
      field,
      resource.fields.map(({ key }) => key),
    );
  return { resource, action: name, field };
}

export function resourceOfType(policy: Policy, type: string): Resource | Rejection {
  return policy.resources.get(type) ?? rejectUnknown("resource", type, policy.resources.keys());
}

/** The name is cut short, because a batch could have it repeated a thousand times. */
export function rejectUnknown(kind: string, name: string, valid: Iterable<string> = []): Rejection {
  return reject(404, unknownName([], kind, name.slice(0, 100), valid).message);
}

/** A row that another program keeps, or that is yet to be created, is known only by the request's `properties`. */
export function isDescribed({ resource, action }: AccessQuery): boolean {
  return resource.external || action === "create";
}

export interface Asked {
  query: AccessQuery;
  entity: Entity;
  /** The subject's, who would own a row that they create. */
  access: Access;
  /** The row may be older than its fields' bounds and options. */
  isOld?: boolean;
}

type Given = { ok: true; values: Values } | Rejection;

/** The row that each question is about, in the same order. The number of queries does not grow with the questions. */
export async function loadAskedRows(directory: Actor, asked: readonly Asked[]): Promise<(StoredRow | Rejection)[]> {
  const read = asked.map((each) => ({ ...each, given: isDescribed(each.query) ? readProperties(each) : undefined }));
  const named = read.flatMap(({ query: { resource }, entity, given }) =>
    given ? referencesIn(resource, given) : { resource: resource.key, name: entity.id },
  );
  const found = await lookUp(directory, named);

  const described: StoredRow[] = [];
  const rows = read.map(({ query: { resource }, entity, access, given }) => {
    if (!given) return found(resource.key, entity.id) ?? reject(404, noSuchRow(resource));
    const resolved = given.ok ? resolve(resource, given.values, found) : given;
    if (!resolved.ok) return resolved;
    const row = newRow(access, resource, NIL, resolved.values);
    if (resource.external) row.id = externalId(resource.key, entity.id);
    described.push(row);
    return row;
  });
  for (const [resource, some] of groupBy(described, (row) => row.resource)) await withFacts(directory, resource, some);
  return rows;
}

/** Properties that are no field are the other program's own business, and are ignored. */
function readProperties({ query: { resource }, entity, access, isOld }: Asked): Given {
  const values: Values = {};
  for (const [key, input] of Object.entries(entity.properties ?? {})) {
    const field = fieldOf(resource, key);
    if (!field || field.write === "never") continue;
    const parsed =
      field.type === "data" ? parseFieldValue(access.policy, resource, field, input) : parseProperty(field, input);
    const value = parsed.problems && isOld ? columnValue(field.type, input) : parsed.value;
    if (value === undefined)
      return reject(400, `${isOld ? "before" : "resource.properties"}.${key}: ${parsed.problems?.[0]?.message}`);
    values[key] = value;
  }
  if (!isStorable(entity.id)) return reject(400, `resource.id: ${UNSTORABLE}`);
  return { ok: true, values: resource.external ? { ...values, key: entity.id } : values };
}

/** Reads a value that another program has taken from its own database. */
export function parseProperty(field: Field, input: unknown): Parsed {
  if (input === Infinity) return { problems: [{ path: [field.key], code: "bad-value", message: INEXACT }] };
  const value = columnValue(field.type, input);
  return parseValue(field, value === undefined ? input : value);
}

function referencesIn(resource: Resource, given: Given): RowName[] {
  if (!given.ok) return [];
  return resource.fields.flatMap(({ key, to }) =>
    to ? textsOf(given.values[key]).map((name) => ({ resource: to, name })) : [],
  );
}

/** A reference to something unknown matches only itself. An unknown project is an error, or its denies would be skipped. */
function resolve(resource: Resource, given: Values, found: Found): Given {
  const values = { ...given };
  for (const field of resource.fields) {
    const { key, to } = field;
    if (!to) continue;
    const names = textsOf(given[key]);
    const [first] = names;
    if (field === placeField(resource) && first !== undefined && !found(to, first))
      return rejectUnknown("project", first);
    const ids = names.map((name) => found(to, name)?.id ?? externalId(to, name));
    if (ids[0]) values[key] = isList(field) ? ids : ids[0];
  }
  return { ok: true, values };
}
