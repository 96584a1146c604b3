import { namesIn } from "@/lib/model/conditions/outline";
import { describeField, type TypeDefinition } from "@/lib/model/resources/describe";

/** What in the type itself names a field, and so must change before the field can go. */
export function usesOf(draft: TypeDefinition, key: string): string[] {
  const reads = (name: string): boolean => name.split(".")[0] === key;
  return [
    ...(draft.rules ?? []).flatMap(({ when, require, field }, index) =>
      field === key || namesIn(when, require).some(reads) ? `rule ${index + 1}` : [],
    ),
    ...(draft.unique?.some((keys) => keys.includes(key)) ? ["a ban on duplicates"] : []),
    ...(draft.limit?.per.includes(key) ? ["the limit"] : []),
    ...Object.entries(draft.fields ?? {}).flatMap(([other, field]) =>
      other !== key && namesIn(field.choices).includes(`source.${key}`)
        ? `the choices of ${describeField(other, field).label}`
        : [],
    ),
  ];
}
