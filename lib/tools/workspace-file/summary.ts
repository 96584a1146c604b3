import { mayEver } from "@/lib/access/decide";
import type { Policy } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { rolesOffered } from "@/lib/domain/people/newcomer";
import { type Field, fieldOf } from "@/lib/model/resources/resource";
import { inSentence, listOf } from "@/lib/model/resources/words";
import { actAs, type Actor } from "@/lib/rows/actor";
import { printable } from "./problems";
import type { Progress } from "./write-steps";

const MAX_NAMED = 20;

/** A row that applying a file made or changed. */
export interface Changed {
  resource: string;
  id: string;
  name: string;
  status: "created" | "changed";
}

export function changesIn({ done }: Progress): Changed[] {
  return [...done].flatMap(([{ resource, name }, { id, status }]) =>
    status === "created" || status === "changed" ? [{ resource, id, name, status }] : [],
  );
}

/** `notes` say what became of the rows that the file does not list, and what it opened to visitors. */
export function summarize(policy: Policy, changes: readonly Changed[], notes: readonly string[]): string {
  if (changes.length === 0) return "Nothing changed.";
  return [...groupBy(changes, ({ resource }) => resource)]
    .flatMap(([resource, rows]) => {
      const counts = [...groupBy(rows, ({ status }) => status)].map(([status, some]) => `${some.length} ${status}`);
      return [
        `${policy.resources.get(resource)?.label ?? resource}: ${counts.join(", ")}`,
        ...rows.slice(0, MAX_NAMED).map(({ name, status }) => `  ${status === "created" ? "+" : "~"} ${name}`),
        ...(rows.length > MAX_NAMED ? [`  … and ${rows.length - MAX_NAMED} more`] : []),
      ];
    })
    .concat(notes)
    .map(printable)
    .join("\n");
}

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
