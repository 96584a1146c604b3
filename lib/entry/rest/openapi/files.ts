import { MAX_FILE_MB } from "@/lib/model/resources/file-value";
import { type Field, isFile } from "@/lib/model/resources/resource";
import { API_FILES } from "@/lib/rows/files/addresses";
import { UPLOAD_HOURS, VISITOR_UPLOAD_HOURS } from "@/lib/rows/files/expiry";
import type { Usable } from "../usable";
import type { Parts } from "./paths";
import { ref, type Schema } from "./schemas";
import { json, parameters, responses } from "./shared";

const text = { type: "string" };
const BYTES = { content: { "application/octet-stream": { schema: { type: "string", format: "binary" } } } };

const STORED_FILE = {
  type: "object",
  required: ["id", "name", "size", "type"],
  properties: {
    id: { type: "string", format: "uuid" },
    name: text,
    size: { type: "integer", description: "In bytes." },
    type: { ...text, description: "Its media type. Unless it is an image, this is what its uploader claimed." },
  },
};

/** Adds uploading and downloading, as far as the caller has a field for either. */
export function addFiles({ paths, schemas, names }: Parts, usables: readonly Usable[]): void {
  const seen = usables.flatMap(({ fields }) => fields.view.filter(isFile));
  const writtenIn = ({ fields }: Usable): Field[] => [...fields.create, ...fields.edit].filter(isFile);
  const writable = usables.filter((usable) => writtenIn(usable).length > 0);
  if (seen.length + writable.length > 0) schemas.StoredFile = STORED_FILE;

  const add = (method: string, path: string, operationId: string, operation: Schema): void => {
    names.add(operationId);
    paths[`/api/v1/${API_FILES}${path}`] = { [method]: { operationId, tags: ["Attached files"], ...operation } };
  };
  const download = (path: string, operationId: string, summary: string): void =>
    add("get", path, operationId, {
      summary,
      description: "A file is found only while the caller sees it in its row.",
      parameters: [{ name: "file", in: "path", required: true, description: "The file’s id.", schema: text }],
      responses: responses(200, { description: "Its content.", ...BYTES }),
    });

  if (writable.length > 0) {
    const oneOf = (keys: string[]): Schema => ({ ...text, enum: [...new Set(keys)] });
    add("post", "", "uploadFile", {
      summary: "Upload a file for a field",
      description: `Up to ${MAX_FILE_MB} MB. Write its id to that field of one row within ${UPLOAD_HOURS} hours (a visitor, within ${VISITOR_UPLOAD_HOURS}).`,
      parameters: [
        ...Object.entries({
          resource: oneOf(writable.map(({ resource }) => resource.key)),
          field: oneOf(writable.flatMap(writtenIn).map(({ key }) => key)),
          name: text,
        }).map(([name, schema]) => ({ name, in: "query", required: true, schema })),
        ...parameters("idempotencyKey"),
      ],
      requestBody: { required: true, ...BYTES },
      responses: responses(201, { description: "The upload.", ...json(ref("StoredFile")) }),
    });
  }
  if (seen.length > 0) download("/{file}", "downloadFile", "Download a file");
  if (seen.some(({ type }) => type === "image"))
    download("/{file}/thumbnail", "downloadThumbnail", "Download the thumbnail of an image, as WebP");
}
