import type { Access } from "@/lib/access/access";
import { usableResources } from "../usable";
import { addFiles } from "./files";
import { addResource, type Parts } from "./paths";
import { ref, type Schema } from "./schemas";
import { json, PARAMETERS, PROBLEM, responses, SHARED_SCHEMAS } from "./shared";

/** OpenAPI 3.1 for what this caller may use. What they may never see or do is not in it. */
export function openApiDocument(access: Access, address: string): Schema {
  const parts: Parts = { paths: {}, schemas: { ...SHARED_SCHEMAS }, names: new Set(["getMe"]) };
  if (access.person) {
    parts.paths["/api/v1/me"] = {
      get: {
        operationId: "getMe",
        summary: "Get the caller, and what they may do",
        responses: responses(200, { description: "The caller.", ...json(ref("Me")) }),
      },
    };
  }
  const stored = usableResources(access).filter(({ resource }) => !resource.external);
  addFiles(parts, stored);
  for (const usable of stored) addResource(parts, usable);

  return {
    openapi: "3.1.0",
    info: {
      title: "Stagedoor",
      version: "1",
      description: "What the caller may use. An empty field is null, and a hidden one is absent.",
    },
    servers: [{ url: address }],
    security: access.person ? [{ apiKey: [] }] : [],
    paths: parts.paths,
    components: {
      securitySchemes: { apiKey: { type: "http", scheme: "bearer", description: "An API key." } },
      parameters: PARAMETERS,
      responses: { Problem: PROBLEM },
      schemas: parts.schemas,
    },
  };
}
