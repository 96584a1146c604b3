import type { Resource } from "./resource";
import type { Values } from "./value";
import { capitalize } from "./words";

/** What a masked row is called. Where its title is empty or hidden, its key or its kind stands in. */
export function titleOf(resource: Pick<Resource, "title" | "singular">, row: Values): string {
  const title = (resource.title && row[resource.title]) || row.key;
  return typeof title === "string" ? title : capitalize(resource.singular);
}
