import type { Filter } from "scim2-parse-filter";
import { mapPaced } from "@/lib/base/pace";
import { isEmpty, type Value, type Values } from "@/lib/model/resources/value";
import { ScimError } from "./error";
import { type AttributePath, parsePath } from "./path";
import { equalities, isComplex, itemsOf, keyIn, matcher, member, plain } from "./read";
import { type Attribute, attributeIn, isResourceType, type ResourceType } from "./schemas";

const MAX_OPERATIONS = 1000;
const MAX_ATTRIBUTES = 200;

interface Operation {
  op: "add" | "replace" | "remove";
  value: Value | undefined;
}

type Present = Value | undefined;

/** A whole resource as it is kept: with names in their proper case, and without what is empty, read-only or a password. */
export function readResource(body: Values, type: ResourceType): Values {
  return (assign(undefined, type, { op: "replace", value: body }) ?? {}) as Values;
}

/** The resource after the operations of a PATCH. */
export async function applyPatch(resource: Values, body: Values, type: ResourceType): Promise<Values> {
  const operations = member(body, "Operations");
  if (!Array.isArray(operations) || operations.length > MAX_OPERATIONS)
    throw new ScimError("invalidSyntax", "“Operations” must be a list of at most 1,000 operations.");
  let patched: Present = resource;
  await mapPaced(operations, (operation) => {
    const [path, value] = [member(operation, "path") ?? "", member(operation, "value")];
    const op = (["add", "replace", "remove"] as const).find(
      (each) => each === textOf(member(operation, "op")).toLowerCase(),
    );
    if (!op) throw new ScimError("invalidSyntax", "Each operation needs an “op” of add, replace or remove.");
    if (typeof path !== "string") throw new ScimError("invalidPath", "A “path” must be a string.");
    const steps = path ? parsePath(path, type) : [];
    if (op === "remove" && steps.length === 0) throw new ScimError("noTarget", "To remove something, give its “path”.");
    if (op !== "remove" && (value === undefined || (steps.length === 0 && !isComplex(value))))
      throw new ScimError("invalidValue", `To ${op} something, give a “value”. Without a “path” it is an object.`);
    patched = edit(patched, type, steps, { op, value });
  });
  return (patched ?? {}) as Values;
}

/** Gives a new value, and leaves `current` as it is. `attribute` is undefined for one that no schema here knows. */
function edit(current: Present, attribute: Attribute | undefined, path: AttributePath, operation: Operation): Present {
  const [step, ...rest] = path;
  if (step === undefined) return assign(current, attribute, operation);
  if (typeof step !== "string") return editPicked(itemsOf(current), attribute, step, rest, operation);
  if (attribute?.multiValued || Array.isArray(current)) {
    const items = current === undefined ? [{}] : itemsOf(current);
    return listOf(items.map((item) => edit(item, oneOf(attribute), path, operation)));
  }
  if (attribute && attribute.type !== "complex")
    throw new ScimError("invalidPath", `“${attribute.name}” has no parts.`);

  const inner = attributeIn(attribute, step);
  if (inner?.mutability) return current;
  const object = isComplex(current) ? current : {};
  const key = inner?.name ?? keyIn(object, step) ?? step;
  const value = edit(member(object, key), inner, rest, operation);
  const entries = Object.entries({ ...object, [key]: value }).filter(([, each]) => each !== undefined);
  if (entries.length > MAX_ATTRIBUTES)
    throw new ScimError("invalidValue", "An object can have at most 200 attributes.");
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function editPicked(
  items: readonly Value[],
  attribute: Attribute | undefined,
  filter: Filter,
  rest: AttributePath,
  operation: Operation,
): Present {
  if (attribute && !attribute.multiValued) throw new ScimError("invalidPath", `“${attribute.name}” is not a list.`);
  const [one, isPicked] = [oneOf(attribute), matcher(filter, attribute)];
  if (operation.op === "remove" || items.some(isPicked))
    return listOf(items.map((item) => (isPicked(item) ? edit(item, one, rest, operation) : item)));
  if (isEmpty(operation.value)) return listOf(items);
  // Entra sets `emails[type eq "work"].value` for someone who has no such e-mail yet.
  const started = assign(undefined, one, { op: "add", value: Object.fromEntries(equalities(filter)) });
  if (started === undefined || !isPicked(started))
    throw new ScimError("noTarget", "Nothing matches the path’s filter.");
  return listOf([...items, edit(started, one, rest, operation)]);
}

function assign(current: Present, attribute: Attribute | undefined, { op, value }: Operation): Present {
  const isList = attribute ? attribute.multiValued : Array.isArray(value) || Array.isArray(current);
  if (isList) return assignList(itemsOf(current), attribute, { op, value });
  if (op === "remove" || value === undefined || isEmpty(value)) return undefined;
  if (attribute?.type === "boolean") return booleanOf(value, attribute);
  if (attribute && !attribute.type) {
    if (typeof value === "string" || typeof value === "number") return String(value);
    throw new ScimError("invalidValue", `“${attribute.name}” must be a string.`);
  }
  if (isComplex(value)) return merge(current, attribute, op, value);
  if (!attribute) return value;
  // Entra sends a manager as an id alone, or as a list of one.
  if (Array.isArray(value) && value.length === 1) return assign(undefined, attribute, { op, value: value[0] });
  if (typeof value === "string" && attributeIn(attribute, "value")) return { value };
  throw new ScimError("invalidValue", `“${attribute.name}” must be an object.`);
}

function merge(current: Present, attribute: Attribute | undefined, op: Operation["op"], parts: Values): Present {
  return Object.entries(parts).reduce((merged: Present, [key, value]) => {
    const path = attribute ? parsePath(key, attribute) : [key];
    // A URN of no known schema that holds an object is the name of a whole extension.
    const isExtension =
      attribute &&
      isResourceType(attribute) &&
      /^urn:/i.test(key) &&
      isComplex(value) &&
      path.length > 1 &&
      !attributeIn(attribute, String(path[0]));
    return edit(merged, attribute, isExtension ? [key] : path, { op, value });
  }, current);
}

function assignList(items: readonly Value[], attribute: Attribute | undefined, { op, value }: Operation): Present {
  const sent = itemsOf(value).flatMap((each) => assign(undefined, oneOf(attribute), { op: "add", value: each }) ?? []);
  if (op === "replace") return listOf(sent);
  if (op === "remove") {
    // Entra lists the members that go. Without a value, all do.
    const gone = new Set(sent.map((each) => textOf(plain(each) ?? each).toLowerCase()));
    return value === undefined
      ? undefined
      : listOf(items.filter((item) => !gone.has(textOf(plain(item) ?? item).toLowerCase())));
  }
  const known = new Set(items.map(identityOf));
  const added = sent.filter((item) => !known.has(identityOf(item)));
  const isPrimary = (item: Value): item is Values => member(item, "primary") === true;
  const earlier = added.some(isPrimary)
    ? items.map((item) => (isPrimary(item) ? { ...item, primary: false } : item))
    : items;
  return listOf([...earlier, ...added]);
}

/** Entra sends `"False"`. */
function booleanOf(value: Value, { name }: Attribute): boolean {
  const word = textOf(value).toLowerCase();
  if (word !== "true" && word !== "false") throw new ScimError("invalidValue", `“${name}” must be true or false.`);
  return word === "true";
}

function identityOf(item: Value): string {
  return JSON.stringify(isComplex(item) ? Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)) : item);
}

function textOf(value: Present): string {
  return typeof value === "string" ? value : JSON.stringify(value ?? null);
}

function oneOf(attribute: Attribute | undefined): Attribute | undefined {
  return attribute && { ...attribute, multiValued: false };
}

function listOf(items: readonly Present[]): Present {
  const present = items.filter((item) => item !== undefined);
  return present.length > 0 ? present : undefined;
}
