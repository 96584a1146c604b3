import { isolate } from "@/lib/model/resources/isolate";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { inSentence, listOf, nounOf, quantity } from "@/lib/model/resources/words";

/** A field cannot be deleted while rows are counted by it, so one that is missing is hidden. */
export function countedLabel(resource: Resource, key: string): string {
  return fieldOf(resource, key)?.label ?? "A hidden field";
}

export function bansInWords(resource: Resource): string[] {
  if (resource.unique.length === 0) return ["Duplicates are allowed."];
  const rows = isolate(inSentence(resource.label));
  return resource.unique.map((keys) => `No two ${rows} have the same ${nounsOf(resource, keys)}.`);
}

export function limitInWords(resource: Resource): string {
  if (!resource.limit) return "There is no limit.";
  const { max, per } = resource.limit;
  const most = quantity(max, isolate(resource.singular), isolate(inSentence(resource.label)));
  return `At most ${most} ${per.length > 0 ? `for each ${nounsOf(resource, per)}` : "in all"}.`;
}

function nounsOf(resource: Resource, keys: readonly string[]): string {
  return listOf(keys.map((key) => isolate(nounOf(countedLabel(resource, key)))));
}
