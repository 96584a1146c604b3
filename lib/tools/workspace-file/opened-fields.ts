import { mayEver } from "@/lib/access/decide";
import type { Policy } from "@/lib/access/policy";
import { rolesOffered } from "@/lib/domain/people/newcomer";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { inSentence, listOf } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";

/** Which of the fields that are new since `before` are open to visitors. A file has no review that would say so. */
export async function describeOpenedFields({ db }: Actor, before: Policy): Promise<string[]> {
  const { access } = await actAs(db, { kind: "visitor" });
  const registering = rolesOffered(access.policy).flatMap(({ fields }) => fields);
  return [...access.policy.resources.values()].flatMap((resource) => {
    const old = before.resources.get(resource.key);
    const added = resource.fields.filter((field) => field.added && !(old && fieldOf(old, field.key)));
    const line = (verb: string, isOpen: (field: Field) => boolean): string[] => {
      const labels = added.filter(isOpen).map(({ label }) => `“${label}”`);
      return labels.length > 0 ? [`Visitors can ${verb} ${listOf(labels)} on ${inSentence(resource.label)}.`] : [];
    };
    return [
      ...line("see", ({ key }) => mayEver(access, resource, "view", key)),
      ...line("set", (field) => mayEver(access, resource, "create", field.key) || registering.includes(field)),
    ];
  });
}
