import { holdsAnything, mayEver } from "@/lib/access/decide";
import { whyNotWithKey } from "@/lib/access/key-scope";
import { decodeSegment } from "@/lib/base/path-segment";
import { answerFiles } from "@/lib/entry/files/files";
import { noSuchResource } from "@/lib/model/problems/refusal";
import type { Resource } from "@/lib/model/resources/resource";
import { ownAddress } from "@/lib/platform/http/origin";
import {
  type Answer,
  needsCredentials,
  problemDocument,
  reject,
  rejectionOf,
  wrongMethod,
} from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { API_FILES } from "@/lib/rows/files/addresses";
import { openApiDocument } from "./openapi/document";
import { checkParameters } from "./parameters";
import { answerList, answerRow } from "./reads";
import type { Api } from "./serve";
import { describeMe, postedActions } from "./usable";
import { answerWrite } from "./writes";

const PREFIX = "/api/v1/";

export const restApi: Api = { answer, respond: problemDocument };

async function answer(actor: Actor, request: Request): Promise<Answer> {
  const { access } = actor;
  const { pathname, searchParams } = new URL(request.url);
  const path = pathname.slice(PREFIX.length).split("/").map(decodeSegment);
  const [key = "", row] = path;
  const method = request.method === "HEAD" ? "GET" : request.method;

  if (key === API_FILES) return answerFiles(actor, request, path.slice(1));
  if (path.length === 1 && (key === "me" || key === "openapi.json")) {
    if (method !== "GET") return wrongMethod(["GET"]);
    return checkParameters(searchParams) ?? describe(actor, key, request);
  }

  const resource = access.policy.resources.get(key);
  if (!resource || resource.external) return rejectionOf(access, noSuchResource());
  const actions = actionsAt(resource, path);
  if (!actions) return reject(404, "There is no such action.");
  const action = actions.get(method);
  if (!action) return wrongMethod([...actions.keys()]);

  // The engine refuses these too. Here they get the answer that tells the caller what to change.
  const narrowed = whyNotWithKey(access.identity, resource, action);
  if (narrowed) return reject(403, narrowed);
  const isList = action === "view" && row === undefined;
  if (!access.person && !(isList ? holdsAnything(access, resource) : mayEver(access, resource, action))) {
    return needsCredentials();
  }

  if (action !== "view") return answerWrite(actor, { resource: key, action, row }, request);
  if (row === undefined) return answerList(actor, resource, searchParams);
  return checkParameters(searchParams) ?? answerRow(actor, resource, row);
}

const ON_LIST = new Map(Object.entries({ GET: "view", POST: "create" }));
const ON_ROW = new Map(Object.entries({ GET: "view", PATCH: "edit", DELETE: "delete" }));

/** The action that each method stands for at an address, if there is such an address. */
function actionsAt(resource: Resource, path: readonly string[]): ReadonlyMap<string, string> | undefined {
  const [, row, action] = path;
  if (action === undefined) return row === undefined ? ON_LIST : ON_ROW;
  return path.length === 3 && postedActions(resource).includes(action) ? new Map([["POST", action]]) : undefined;
}

async function describe(actor: Actor, what: "me" | "openapi.json", { headers }: Request): Promise<Answer> {
  const body = what === "me" ? await describeMe(actor) : openApiDocument(actor.access, ownAddress(headers));
  return body ? Response.json(body) : needsCredentials();
}
