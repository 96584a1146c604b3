import { fileIn } from "@/lib/model/resources/file-value";
import type { Field, Resource } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { thumbnailUrl } from "./addresses";

const PHOTO = "photo";

/** Whether this field shows in the place of a person's initials. */
export function isAvatar(resource: Resource, { key, type }: Field): boolean {
  return resource.key === "people" && key === PHOTO && type === "image";
}

/** The address of a person's avatar, from their masked row. */
export function photoOf(person: Values | null | undefined, isPublic?: boolean): string | undefined {
  const photo = fileIn(person?.[PHOTO]);
  return photo?.type.startsWith("image/") ? thumbnailUrl(photo.id, isPublic) : undefined;
}
