import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { resourceOf } from "@/lib/access/policy";
import { effectOf } from "@/lib/model/resources/resource";
import { signOutPerson } from "@/lib/accounts/session/revoke";
import { MAX_PROBLEMS } from "@/lib/model/problems/problem";
import type { Values } from "@/lib/model/resources/value";
import { readBody } from "@/lib/platform/http/body";
import { INEXACT } from "@/lib/platform/http/json";
import { type Answer, reject, type Rejection, rejectionOf } from "@/lib/platform/http/rejection";
import { actAs, type Actor } from "@/lib/rows/actor";
import { getRow } from "@/lib/rows/get";
import type { Change, Done, Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";
import { etagOf, NO_VERSION, postOnce, readConsent, readIfMatch } from "./parameters";

/** Far more than a resource has fields. */
const MAX_MEMBERS = 1000;

type Target = Pick<Change, "resource" | "action" | "row">;

export async function answerWrite(actor: Actor, target: Target, request: Request): Promise<Answer> {
  const allowDataLoss = readConsent(new URL(request.url).searchParams, target.resource);
  if (typeof allowDataLoss !== "boolean") return allowDataLoss;
  const versions = readIfMatch(request);
  if ("ok" in versions) return versions;
  const hasEffect = effectOf(resourceOf(actor.access.policy, target.resource), target.action) !== undefined;
  const hasValues = target.action === "create" || target.action === "edit" || (hasEffect && (await hasBody(request)));
  const body = hasValues ? await readValues(request) : undefined;
  if (body?.ok === false) return body;

  const version = await basedOn(actor, target, versions);
  const change = { ...target, values: body?.values, version, allowDataLoss };
  const outcome = await postOnce(actor, request, body?.values, async (within) =>
    withItsTotals(within, change, await perform(within, change)),
  );
  if (!outcome.ok) return rejectionOf(actor.access, outcome);
  return respond(target, hasEffect ? { ...outcome, status: "changed" } : outcome);
}

async function hasBody(request: Request): Promise<boolean> {
  return (await request.clone().body?.getReader().read())?.done === false;
}

/** The write path works out no totals, and an absent field would pass for a hidden one. */
async function withItsTotals({ db, access }: Actor, { resource }: Change, outcome: Outcome): Promise<Outcome> {
  const totals = resourceOf(access.policy, resource).fields.filter(({ total }) => total);
  if (!outcome.ok || !outcome.row || totals.length === 0) return outcome;
  // The write may have changed what its caller sees, as adding a project does.
  const read: Values = (await getRow(await actAs(db, access.identity), resource, outcome.id)) ?? {};
  const seen = Object.entries(read).filter(([key]) => totals.some((field) => field.key === key));
  return { ...outcome, row: { ...outcome.row, ...Object.fromEntries(seen) } };
}

async function readValues(request: Request): Promise<{ ok: true; values: Change["values"] } | Rejection> {
  const body = await readBody(request);
  if (!body.ok) return body;
  if (Object.keys(body.value).length > MAX_MEMBERS) return reject(422, "This body has more fields than any row has.");
  if (body.inexact.length === 0) return { ok: true, values: body.value };
  const fields = [...new Set(body.inexact.map(([field = ""]) => field))].slice(0, MAX_PROBLEMS);
  const errors = Object.fromEntries(fields.map((field) => [field.slice(0, 100), [INEXACT]]));
  return { ...reject(422, INEXACT), errors };
}

/** The write path checks one version, under its lock. Of several, that is the one which the row has now. */
async function basedOn(actor: Actor, { resource, row }: Target, versions: number[]): Promise<number | undefined> {
  if (versions.length < 2) return versions[0];
  const current = await getRow(actor, resource, row ?? "");
  return versions.find((version) => version === current?.version) ?? NO_VERSION;
}

type Perform = (actor: Actor, change: Change) => Promise<Outcome>;

/** These changes bring something about that is not a row: a key's secret, and the end of a person's sessions. */
const BEYOND_ROWS = new Map<string, Perform>([
  ["api-keys create", (actor, { values = {} }) => createApiKey(actor, values)],
  ["people sign-out", (actor, { row = "", version }) => signOutPerson(actor, row, version)],
]);

export function needsOwnRequest({ resource, action }: Change): boolean {
  return BEYOND_ROWS.has(`${resource} ${action}`);
}

const perform: Perform = (actor, change) =>
  (BEYOND_ROWS.get(`${change.resource} ${change.action}`) ?? writeOne)(actor, change);

function respond({ resource }: Target, { status, id, row, secret }: Done): Response {
  if (status === "performed" && secret) return Response.json({ secret });
  if (status === "deleted" || status === "performed") return new Response(null, { status: 204 });
  const headers = new Headers(row ? { etag: etagOf(row.version) } : {});
  if (status === "created") headers.set("location", `/api/v1/${resource}/${id}`);
  // Someone who may add a row but not see it learns only its id.
  const body = { ...(row ?? { id }), ...(secret && { secret }) };
  return Response.json(body, { status: status === "created" ? 201 : 200, headers });
}
