import { type Field, type Resource } from "@/lib/model/resources/resource";
import { nounOf } from "@/lib/model/resources/words";

/** What a person may name in a condition. */
export interface Vocabulary {
  resource: Resource;
  /** The resources as far as the person may know them. */
  resources: readonly Resource[];
  /** The row being edited, in the `choices` of a reference. */
  source?: Resource;
  /** A list filter takes no step through a reference. */
  isFilter?: boolean;
}

/** A field that a condition can name, in people's words. */
export interface Term {
  name: string;
  field: Field;
  /** Whose field it is, as the heading of a drop-down's group. */
  group: string;
  /** In a drop-down: "Project › Status". */
  label: string;
  /** In a sentence: "its project’s status". */
  words: string;
  /** In a sentence, the row that has it: "its project". */
  holder: string;
}

export function termsOf({ resource, resources, source, isFilter }: Vocabulary): Term[] {
  const known = (key?: string): Resource | undefined => resources.find((each) => each.key === key);
  const own = termsFor(resource, "", `This ${resource.singular}`, "it");
  const steps = own.flatMap(({ field, words }) => {
    const isStep = !isFilter && field.type === "reference" && field.key !== "id" && field.key !== "actor";
    return isStep ? termsFor(known(field.to), `${field.key}.`, field.label, words) : [];
  });
  // Even someone who may know nothing about people can speak of themselves.
  const people = known("people") ?? { fields: [{ key: "id", label: "Id", type: "reference", to: "people" }] };
  const actor = termsFor(people, "actor.", "The person acting", "the person acting");
  const edited = source ? `the ${source.singular} being edited` : "";
  return [...own, ...termsFor(source, "source.", `T${edited.slice(1)}`, edited), ...actor, ...steps];
}

function termsFor(
  resource: Pick<Resource, "fields"> | undefined,
  prefix: string,
  group: string,
  holder: string,
): Term[] {
  return (resource?.fields ?? []).map((field) => {
    const name = prefix + field.key;
    if (field.key === "id") return { name, field, group, label: group, words: holder, holder };
    const label = prefix ? `${group} › ${field.label}` : field.label;
    return { name, field, group, label, words: owned(holder, nounOf(field.label)), holder };
  });
}

function owned(holder: string, noun: string): string {
  if (holder === "it") return `its ${noun}`;
  return holder.startsWith("its ") ? `${holder}’s ${noun}` : `the ${noun} of ${holder}`;
}

/** Fields that only the server has a use for. They are offered only where a condition names them already. */
export function isObscure({ field, name }: Term): boolean {
  const isRepeat = field.key === "id" && !["id", "actor.id", "source.id"].includes(name);
  return isRepeat || field.type === "data" || (field.key === "version" && !field.added);
}

export function isTime({ type }: Field): boolean {
  return type === "date" || type === "dateTime";
}
