import { randomBytes } from "node:crypto";
import { personId } from "@/lib/access/access";
import { mayInspectOn } from "@/lib/access/inspecting";
import type { Resource } from "@/lib/model/resources/resource";
import type { Actor } from "@/lib/rows/actor";
import { listRows } from "@/lib/rows/list";
import { write } from "@/lib/rows/write/write";
import { curl, type Example } from "./curl";
import { sampleValues } from "./sample-values";
import type { Usable } from "./usable";

export function firstExamples(address: string): Example[] {
  return [{ title: "Who am I, and what may I do?", command: curl(`${address}/api/v1/me`) }];
}

/** Commands that this person can run as they stand, one after the other. */
export async function examplesFor(actor: Actor, usable: Usable, address: string): Promise<Example[]> {
  const url = `${address}/api/v1/${usable.resource.key}`;
  const [reading, writing] = await Promise.all([
    readingExamples(actor, usable, url),
    writingExamples(actor, usable, url),
  ]);
  return [...reading, ...writing];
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
