import { randomBytes } from "node:crypto";
import { NIL } from "uuid";
import { personId } from "@/lib/access/access";
import { mayPossibly } from "@/lib/access/decide";
import { mayInspectOn } from "@/lib/access/inspecting";
import { newRow } from "@/lib/access/new-row";
import { addDays } from "@/lib/domain/assignments/days";
import { type Field, isList, placeField, type Resource } from "@/lib/model/resources/resource";
import type { Value, Values } from "@/lib/model/resources/value";
import type { Actor } from "@/lib/rows/actor";
import { listRows, MAX_LIMIT } from "@/lib/rows/list";
import { write } from "@/lib/rows/write/write";
import { mustBeGiven } from "./openapi/schemas";
import type { Usable } from "./usable";

export function firstExamples(address: string): Example[] {
  return [{ title: "Who am I, and what may I do?", command: curl(`${address}/api/v1/me`) }];
}

/** Commands that this person can run as they stand, one after the other. */
export async function examplesFor(actor: Actor, usable: Usable, address: string): Promise<Example[]> {
  const url = `${address}/api/v1/${usable.resource.key}`;
  return (await Promise.all([readingExamples(actor, usable, url), writingExamples(actor, usable, url)])).flat();
}

export function decisionExamples({ access }: Actor, address: string): Example[] {
  if (!mayInspectOn(access, null)) return [];
  const body = {
    subject: { type: "user", id: personId(access) },
    action: { name: "view" },
    resource: { type: "projects" },
  };
  const command = curl(`${address}/access/v1/search/resource`, { method: "POST", body });
  return [{ title: "Which projects may this person see?", command }];
}

async function readingExamples(actor: Actor, { resource, actions, fields }: Usable, url: string): Promise<Example[]> {
  if (!actions.includes("view")) return [];
  const page = await listRows(actor, resource.key, { limit: 1 });
  const [row] = page.ok ? page.items : [];
  const field = fields.view.find(({ carried, type }) => !carried && type !== "data")?.key ?? "key";
  const query = { filter: JSON.stringify({ [field]: { empty: false } }), sort: `-${field}`, limit: "10" };
  return [
    { title: "List", command: curl(url) },
    { title: "Filter and sort", command: curl(url, { query }) },
    ...(row ? [{ title: "Get one", command: curl(`${url}/${row.id}`) }] : []),
  ];
}

/** Adding any other built-in row gives someone access or sends mail. Even a project gives its creator a role. */
export function isSafeToAdd({ builtIn, external, key }: Resource): boolean {
  return builtIn ? key === "people" : !external;
}

/** They touch only a row of their own. Each is tried and rolled back, and shown only if it was accepted. */
async function writingExamples(actor: Actor, usable: Usable, url: string): Promise<Example[]> {
  const { resource, actions } = usable;
  if (!isSafeToAdd(resource) || !actions.includes("create")) return [];
  // A fixed key could be somebody's by the time the command is pasted.
  const key = `api-example-${randomBytes(4).toString("hex")}`;
  const values = { key, ...(await sampleValues(actor, usable, key)) };
  const renamed = resource.title ? { [resource.title]: "Changed" } : {};
  const [row, own] = [{ resource: resource.key, row: key }, `${url}/${key}`];
  const changes = [
    { resource: resource.key, action: "create", values },
    { ...row, action: "edit", values: renamed },
    { ...row, action: "delete" },
  ];
  const { outcomes } = await write(actor, changes, { dryRun: true, skipRefused: true });
  const [created, edited, deleted] = outcomes.map((outcome) => outcome.ok);
  if (!created) return [];
  return [
    { title: "Add an example", command: curl(url, { method: "POST", body: values }) },
    ...(edited ? [{ title: "Change it", command: curl(own, { method: "PATCH", body: renamed }) }] : []),
    ...(deleted ? [{ title: "Delete it", command: curl(own, { method: "DELETE" }) }] : []),
  ];
}

export interface Example {
  title: string;
  command: string;
}

interface Call {
  method?: "POST" | "PATCH" | "DELETE";
  query?: Record<string, string>;
  body?: unknown;
}

/** A command for a POSIX shell that has the key in `STAGEDOOR_KEY`. */
function curl(url: string, { method, query = {}, body }: Call = {}): string {
  const parameters = Object.entries(query).map(([name, value]) => `--data-urlencode ${quoted(`${name}=${value}`)}`);
  const verb = method ? `-X ${method} ` : parameters.length > 0 ? "-G " : "";
  const lines = [`curl ${verb}${quoted(url)}`, '-H "Authorization: Bearer $STAGEDOOR_KEY"', ...parameters];
  const json = body === undefined ? undefined : JSON.stringify(body, null, 2).replaceAll("\n", "\n  ");
  if (json) lines.push("-H 'Content-Type: application/json'", `-d ${quoted(json)}`);
  return lines.join(" \\\n  ");
}

/** Keys and options are people's own text, and must stay text in a shell. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A guess at the least that a new row needs. The write path says whether it is right. */
async function sampleValues(actor: Actor, { resource, fields }: Usable, key: string): Promise<Values> {
  const { access } = actor;
  const open = fields.create.map((field) => field.key);
  const values: Values = {};
  const needed = fields.create.filter((field) => mustBeGiven(resource, field) || field.key === resource.title);
  for (const [position, field] of needed.entries()) {
    const page = field.to ? await listRows(actor, field.to, { limit: MAX_LIMIT }) : undefined;
    const target = (page?.ok ? page.items : []).find(
      ({ id }) =>
        field !== placeField(resource) ||
        mayPossibly(access, "create", newRow(access, resource, NIL, { [field.key]: id }), open),
    );
    const value = target ? (target.key ?? target.id) : sampleValue(field, position, access.clock.today, key);
    values[field.key] = isList(field) ? [value] : value;
  }
  return values;
}

/** Each field's date is later than the one before, as rules about a start and an end tend to ask. */
function sampleValue(field: Field, position: number, today: string, key: string): Value {
  const day = addDays(today, position + 1);
  switch (field.type) {
    case "number":
    case "money":
      return Math.max(Number(field.min ?? -Infinity), Math.min(Number(field.max ?? Infinity), 10));
    case "boolean":
      return true;
    case "date":
      return day;
    case "dateTime":
      return `${day}T10:00:00Z`;
    case "choice":
    case "choices":
      return field.options?.[0]?.value ?? null;
    case "email":
      return `${key}@example.test`;
    case "phone":
      return "+1 555 0100";
    case "url":
      return "https://example.test";
    default:
      return "Example".slice(0, field.maxLength);
  }
}
