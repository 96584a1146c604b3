import { allOrNothing } from "@/db/transaction";
import { routes } from "@/lib/base/routes";
import { keyOf } from "@/lib/access/key-scope";
import type { Values } from "@/lib/model/resources/value";
import { isStorable, UNSTORABLE } from "@/lib/model/resources/value-schema";
import { ScimError } from "@/lib/model/scim/error";
import { applyPatch, readResource } from "@/lib/model/scim/patch";
import { member } from "@/lib/model/scim/read";
import { GROUP } from "@/lib/model/scim/schemas";
import { readBody } from "@/lib/platform/http/body";
import { INEXACT } from "@/lib/platform/http/json";
import { type Answer, needsCredentials, reject, wrongMethod } from "@/lib/platform/http/rejection";
import { takeLock } from "@/lib/platform/locks";
import type { Actor } from "@/lib/rows/actor";
import type { Api } from "../rest/serve";
import { badRequest, errorDocument, listResponse, scimJson, type ScimRejection } from "./answers";
import { descriptions, serviceProviderConfig } from "./discovery";
import type { Endpoint, Saved } from "./endpoint";
import { GROUPS } from "./groups";
import { noteScimCall } from "./last-call";
import { answerList } from "./list";
import { USERS } from "./users";
import { type View, viewOf } from "./view";
import { ownAddress } from "@/lib/platform/http/origin";

const ENDPOINTS = [USERS, GROUPS];

/** Okta sends all of a group's members at once. */
const MAX_BODY_MEGABYTES = 4;

export const scimApi: Api = {
  answer: (actor, request) =>
    answer(actor, request).catch((error: unknown) => {
      if (error instanceof ScimError) return badRequest(error.scimType, error.message);
      throw error;
    }),
  respond: errorDocument,
};

async function answer(actor: Actor, request: Request): Promise<Answer> {
  const key = keyOf(actor.access.identity);
  if (!key || key.isToken) return needsCredentials();
  await noteScimCall(actor, key.id);

  const { pathname, searchParams } = new URL(request.url);
  const [name = "", id, ...rest] = pathname.slice(routes.scim.length).toLowerCase().split("/").filter(Boolean);
  const base = ownAddress(request.headers) + routes.scim;
  const endpoint = ENDPOINTS.find(({ type }) => type.endpoint.toLowerCase() === `/${name}`);
  if (!endpoint || rest.length > 0) return describe(name, id, base, request);

  const why = endpoint.whyNot(actor.access);
  if (why) return reject(403, why);
  const query = Object.fromEntries(searchParams);
  const view = viewOf(endpoint.type, base, query);
  const methods = id ? ["GET", "PUT", "PATCH", "DELETE"] : ["GET", "POST"];
  if (!methods.includes(request.method)) return wrongMethod(methods);
  if (request.method !== "GET") return answerWrite(actor, endpoint, id, view, request);
  return id ? answerOne(actor, endpoint, id, view) : answerList(actor, endpoint, view, query);
}

function describe(name: string, id: string | undefined, base: string, { method }: Request): Answer {
  const list = descriptions(
    ENDPOINTS.map(({ type }) => type),
    base,
  ).get(name);
  const one =
    name === "serviceproviderconfig"
      ? serviceProviderConfig(base)
      : list?.find((each) => each.id.toLowerCase() === id?.replaceAll("%3a", ":"));
  const response = one ? scimJson(one) : list && !id && listResponse(list);
  if (!response) return reject(404, "There is no such endpoint. /scim/v2/ResourceTypes lists them.");
  return method === "GET" ? response : wrongMethod(["GET"]);
}

async function answerOne(actor: Actor, endpoint: Endpoint, id: string, view: View, status = 200): Promise<Answer> {
  const [entry] = await endpoint.load(actor, [id], view.isNeeded);
  if (!entry) return notFound(endpoint);
  const document = view.whole(entry);
  const headers = status === 201 ? { location: String(member(document.meta, "location")) } : undefined;
  return scimJson(view.narrow(document), status, headers);
}

async function answerWrite(
  actor: Actor,
  endpoint: Endpoint,
  id: string | undefined,
  view: View,
  request: Request,
): Promise<Answer> {
  const { method } = request;
  const body = method === "DELETE" ? undefined : await readBody(request, MAX_BODY_MEGABYTES);
  if (body?.ok === false) return body.status === 400 ? badRequest("invalidSyntax", body.detail) : body;
  if (body?.inexact.length) return badRequest("invalidValue", INEXACT);
  if (!isStorable(body?.value)) return badRequest("invalidValue", UNSTORABLE);
  const sent = (body?.value ?? {}) as Values;

  const { type } = endpoint;
  const saved = await allOrNothing(actor.db, async (db): Promise<Saved> => {
    const within = { ...actor, db };
    if (!id) return endpoint.create(within, complete(readResource(sent, type), endpoint));
    // A PATCH builds on what it reads, so two at once must take turns.
    await takeLock(db, `scim:${id}`);
    const [entry] = await endpoint.load(within, [id]);
    if (!entry) return notFound(endpoint);
    if (method === "DELETE") return endpoint.remove(within, entry);
    const attributes = method === "PUT" ? readResource(sent, type) : await applyPatch(entry.attributes, sent, type);
    return endpoint.update(within, entry, complete(attributes, endpoint));
  });
  if (!saved.ok) return saved;
  // A group's members may be many, and no provider reads them from this answer.
  const isBare = method === "DELETE" || (method === "PATCH" && type === GROUP && !new URL(request.url).search);
  return isBare ? new Response(null, { status: 204 }) : answerOne(actor, endpoint, saved.id, view, id ? 200 : 201);
}

function complete(attributes: Values, { type }: Endpoint): Values {
  const missing = type.subAttributes.find(({ name, required }) => required && !String(attributes[name] ?? "").trim());
  if (missing) throw new ScimError("invalidValue", `A ${type.title.toLowerCase()} needs a “${missing.name}”.`);
  return attributes;
}

function notFound({ type }: Endpoint): ScimRejection {
  return reject(404, `There is no such ${type.title.toLowerCase()}.`);
}
