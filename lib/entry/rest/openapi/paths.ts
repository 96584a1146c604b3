import { capitalize, humanize, inSentence } from "@/lib/model/resources/words";
import { postedActions, type Usable } from "../usable";
import { inputSchema, ref, rowSchema, type Schema } from "./schemas";
import { json, jsonOrFile, pageSchema, parameters, responses } from "./shared";

/** A document while it is being put together. */
export interface Parts {
  paths: Record<string, Record<string, Schema>>;
  schemas: Record<string, Schema>;
  /** The names of operations and schemas so far. */
  names: Set<string>;
}

const ETAG = { headers: { ETag: { description: "The row’s version.", schema: { type: "string" } } } };

/** Adds what the caller may do with one resource. */
export function addResource(parts: Parts, usable: Usable): void {
  const { resource, actions, fields } = usable;
  const { key, label, singular } = resource;
  const [list, one] = [`/api/v1/${key}`, `/api/v1/${key}/{id}`];
  const consent = key === "types" ? (["allowDataLoss"] as const) : [];

  const schema = (suffix: string, definition: Schema): Schema => {
    const name = freshName(parts, capitalize(camelCase(`${key} ${suffix}`)));
    parts.schemas[name] = definition;
    return ref(name);
  };
  const add = (method: string, path: string, verb: string, operation: Schema): void => {
    const operationId = freshName(parts, camelCase(`${verb} ${key}`));
    (parts.paths[path] ??= {})[method] = { operationId, tags: [label], ...operation };
  };
  const body = (suffix: string, action: "create" | "edit"): Schema => ({
    required: true,
    ...json(schema(suffix, inputSchema(usable, action))),
  });

  const row = schema("row", rowSchema(usable));
  if (actions.includes("view")) {
    add("get", list, "list", {
      summary: `List ${inSentence(label)}`,
      parameters: parameters("filter", "q", "sort", "limit", "cursor", "format", "columns"),
      responses: responses(200, {
        description: "One page, or with “format” a file.",
        ...jsonOrFile(schema("page", pageSchema(row))),
      }),
    });
    add("get", one, "get", {
      summary: `Get one ${singular}`,
      parameters: parameters("id"),
      responses: responses(200, { description: "The row.", ...ETAG, ...json(row) }),
    });
  }
  if (actions.includes("create")) {
    const secret = { type: "object", required: ["secret"], properties: { secret: { type: "string" } } };
    const created = key === "api-keys" ? { allOf: [row, secret] } : row;
    add("post", list, "create", {
      summary: `Add one ${singular}`,
      parameters: parameters("idempotencyKey"),
      requestBody: body("new", "create"),
      responses: responses(201, { description: "The new row.", ...ETAG, ...json(created) }),
    });
  }
  if (fields.edit.length > 0) {
    add("patch", one, "edit", {
      summary: `Change some fields of one ${singular}`,
      parameters: parameters("id", "ifMatch", ...consent),
      requestBody: body("changes", "edit"),
      responses: responses(200, { description: "The row as it is now.", ...ETAG, ...json(row) }),
    });
  }
  if (actions.includes("delete")) {
    add("delete", one, "delete", {
      summary: `Delete one ${singular}`,
      parameters: parameters("id", "ifMatch", ...consent),
      responses: responses(204, { description: "It is deleted." }),
    });
  }
  for (const action of postedActions(resource).filter((each) => actions.includes(each))) {
    add("post", `${one}/${action}`, action, {
      summary: `${humanize(action)}: one ${singular}`,
      parameters: parameters("id", "ifMatch", "idempotencyKey"),
      responses: responses(204, { description: "It was allowed, and is in the audit log." }),
    });
  }
}

function camelCase(words: string): string {
  return words.replace(/[-_ ]+(.?)/g, (_, first: string) => first.toUpperCase());
}

/** `a-b` and `a_b` are two keys, but one name. */
function freshName({ names }: Parts, wanted: string): string {
  let name = wanted;
  for (let count = 2; names.has(name); count++) name = `${wanted}${count}`;
  names.add(name);
  return name;
}
