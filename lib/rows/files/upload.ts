import type { Access } from "@/lib/access/access";
import { mayEver } from "@/lib/access/decide";
import { whyNotWithKey } from "@/lib/access/key-scope";
import { knownField, withFieldsNamed } from "@/lib/access/project-fields";
import { whyNotWhileViewing } from "@/lib/access/viewing";
import { noSuchResource, type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { FileValue } from "@/lib/model/resources/file-value";
import { type Field, fieldOf, isFile, type Resource } from "@/lib/model/resources/resource";
import type { Actor } from "../actor";
import { keepUpload } from "./keep-upload";
import { tidyName, withExtension } from "./name";
import { readImage } from "./read-image";

export const UNKNOWN_TYPE = "application/octet-stream";

/** A field for which someone may upload. */
export interface Destination {
  resource: Resource;
  field: Field;
}

export interface Sent {
  name: string;
  /** The media type that the sender claims. */
  type: string | null;
  content: Buffer;
}

/** Asked before any of the file is read. Whether it may go on a particular row is for the write path to say. */
export function destinationFor(access: Access, resourceKey: string, fieldKey: string): Destination | Refusal {
  const resource = access.policy.resources.get(resourceKey);
  if (!resource || resource.external) return noSuchResource();
  const narrowed = whyNotWhileViewing(access.identity) ?? whyNotWithKey(access.identity, resource, "edit");
  if (narrowed) return refusal("forbidden", narrowed);
  const field = fieldOf(resource, fieldKey) ?? knownField(access, resource, fieldKey);
  const holder = withFieldsNamed(access.policy, resource, [fieldKey]);
  const isWritable = field && ["create", "edit"].some((action) => mayEver(access, holder, action, field.key));
  // One answer for a field that is hidden, one that is read-only and one that does not exist.
  if (!isWritable) return refusal("forbidden", `There is no field “${fieldKey.slice(0, 100)}” that you can write.`);
  return isFile(field) ? { resource, field } : refusal("invalid", `“${field.label}” holds no file or image.`);
}

/** Stores a file that nobody can read until its uploader writes it to a row. */
export async function upload(actor: Actor, destination: Destination, sent: Sent): Promise<FileValue | Refusal> {
  const { field } = destination;
  const [name, { content }] = [tidyName(sent.name), sent];
  if (!name) return refusal("invalid", "Give the file a name.", field.key);
  if (content.length === 0) return refusal("invalid", "This file is empty.", field.key);
  if (field.type === "file") return keepUpload(actor, destination, { name, type: mediaType(sent.type), content });

  const image = await readImage(content);
  if (typeof image === "string") return refusal("invalid", image, field.key);
  const { extensions, ...made } = image;
  return keepUpload(actor, destination, { ...made, name: withExtension(name, extensions) });
}

/** It only describes the file, which is never served as this type. curl claims a form's type unless told otherwise. */
function mediaType(claimed: string | null): string {
  const type = /^\s*([\w.+-]{1,50}\/[\w.+-]{1,100})\s*(;|$)/.exec(claimed ?? "")?.[1]?.toLowerCase();
  return type && type !== "application/x-www-form-urlencoded" ? type : UNKNOWN_TYPE;
}
