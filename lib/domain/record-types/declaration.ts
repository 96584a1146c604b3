import { types } from "@/db/schema";
import type { ShapeOf } from "@/lib/access/stored-row";
import type { BuiltIn } from "@/lib/domain/built-in";
import { builtInResource, field, PERMANENT_KEY, SCOPE_FIELD } from "@/lib/model/resources/built-in";
import { TYPE_SCHEMAS } from "@/lib/model/resources/definitions";
import { typeHooks } from "./hooks";

export const RECORD_TYPES: BuiltIn<ShapeOf<"types">> = {
  resource: builtInResource(
    "types",
    [
      field("label", "text", { maxLength: 200 }),
      field("singular", "text", { maxLength: 200 }),
      { ...SCOPE_FIELD, default: "workspace" },
      field("external", "boolean", { required: true, default: false }),
      ...Object.keys(TYPE_SCHEMAS).map((key) => field(key, "data")),
    ],
    { label: "Record types", singular: "record type", title: "label" },
    PERMANENT_KEY,
  ),
  schemas: TYPE_SCHEMAS,
  access: {},
  affects: () => "policy",
  holding: null,
  goesWith: {},
  table: types,
  hooks: typeHooks,
  addFacts: null,
  search: null,
  title: null,
  headline: null,
};
