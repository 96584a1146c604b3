import type { Condition } from "@/lib/model/conditions/condition";
import { outlineOf, requiredBy } from "@/lib/model/conditions/outline";
import { fieldOf, type Resource } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";
import { fieldVerb, inSentence, listOf, verb, withArticle } from "@/lib/model/resources/words";
import type { Question } from "../role-grants";
import { conditionInWords, fieldsInWords, labelsOf, type Naming } from "./wording";

/** How far a grant goes: the fields that it gives, those that it leaves out, and its conditions. */
interface Extent {
  fields: readonly string[];
  left: readonly string[];
  when?: Condition;
  check?: Condition;
}

/** "see projects", to follow "can". */
export function actionInWords({ resource, action }: Question): string {
  if (resource.rights?.[action]) return resource.rights[action].ofOthers;
  if (resource.key === "audit") return "see the audit log";
  if (resource.key === "people" && action === "sign-out") return "sign people out";
  return `${verb(action)} ${inSentence(resource.label)}`;
}

/** "edit their own bookings, except Cost", to follow "can". It says nothing of the fields in `given`, which are held anyway. */
export function grantInWords(
  naming: Naming,
  question: Question,
  extent: Extent,
  given: readonly string[] = [],
): string {
  const { resource, action } = question;
  const say = (condition: Condition): string => conditionInWords({ ...naming, actor: "they" }, resource, condition);
  const parts = requiredBy(outlineOf(extent.when));
  const others = parts.filter((part) => !isSame(part, { [holderKey(resource)]: { eq: { ref: "actor.id" } } }));
  const when = others.length > 0 ? ` if ${say({ all: others })}` : "";
  const check = Object.keys(extent.check ?? {}).length > 0 ? `, as long as afterwards ${say(extent.check ?? {})}` : "";

  // A condition speaks of one row, as "its status".
  const isOfOne = when + check !== "" && !resource.rights;
  const one = resource.belongs === "crews" ? "profile" : resource.singular;
  const own = others.length < parts.length ? ownRows(resource, isOfOne) : undefined;
  if (extent.left.length >= extent.fields.length && extent.left.length > 0) {
    const age = action === "create" ? "new " : "";
    const rows = own ?? (isOfOne ? withArticle(age + one) : age + inSentence(resource.label));
    return `${fieldVerb(action)} ${fieldsInWords(resource, extent.fields)} of ${rows}${when}${check}`;
  }
  const rows = own ?? (isOfOne && withArticle(one));
  const left = labelsOf(
    resource,
    extent.left.filter((unit) => !given.includes(unit)),
  );
  const except = left.length > 0 ? `, except ${listOf(left)}${when && ","}` : "";
  return `${rows ? `${verb(action)} ${rows}` : actionInWords(question)}${except}${when}${check}`;
}

/** The field that says whose a row is. */
export function holderKey(resource: Resource): string {
  if (resource.belongs === "crews") return "id";
  return resource.builtIn && fieldOf(resource, "person")?.added !== true && !fieldOf(resource, "owner")
    ? "person"
    : "owner";
}

export function ownRows(resource: Resource, isOfOne = false): string {
  if (resource.belongs === "crews") return "their own profile";
  return `their own ${isOfOne ? resource.singular : inSentence(resource.label)}`;
}
