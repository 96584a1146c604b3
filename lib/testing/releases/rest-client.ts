import { createHash } from "node:crypto";
import type { Database } from "@/db/client";
import { routes } from "@/lib/base/routes";
import { restApi } from "@/lib/entry/rest/rest";
import { serve } from "@/lib/entry/rest/serve";
import { scimApi } from "@/lib/entry/scim/scim-api";
import type { Row } from "@/lib/model/resources/value";
import { actAs } from "@/lib/rows/actor";

export interface RestClient {
  /** Bytes are sent as they are, and anything else as JSON. Every call throws if it is refused. */
  send: (method: string, path: string, body?: object, headers?: Record<string, string>) => Promise<Response>;
  get: (path: string) => Promise<Row>;
  list: (resource: string) => Promise<Row[]>;
  sha256: (path: string) => Promise<string>;
}

/** The REST API, and SCIM at its own paths, as a program with this key sees it, with no server in between. */
export function restClient(db: Database, apiKey: string): RestClient {
  const send: RestClient["send"] = async (method, path, body, headers) => {
    const isBytes = body instanceof Uint8Array;
    const request = new Request(new URL(path, "http://stagedoor.test/api/v1/"), {
      method,
      headers: {
        authorization: `Bearer ${apiKey}`,
        "content-type": `application/${isBytes ? "octet-stream" : "json"}`,
        ...headers,
      },
      body: isBytes ? (body as BodyInit) : JSON.stringify(body),
    });
    const response = await serve(
      path.startsWith(routes.scim) ? scimApi : restApi,
      { db, browserActor: () => actAs(db, { kind: "visitor" }) },
      request,
    );
    if (!response.ok) throw new Error(`${method} ${path} was refused: ${await response.text()}`);
    return response;
  };
  return {
    send,
    get: async (path) => (await send("GET", path)).json(),
    list: async (resource) => (await (await send("GET", `${resource}?limit=500`)).json()).items,
    sha256: async (path) =>
      createHash("sha256")
        .update(Buffer.from(await (await send("GET", path)).arrayBuffer()))
        .digest("hex"),
  };
}
