import type { Policy } from "@/lib/access/policy";
import { groupBy } from "@/lib/base/group-by";
import { printable } from "./problems";
import type { Progress } from "./write-steps";

/** A row that applying a file made or changed. */
export interface Changed {
  resource: string;
  id: string;
  name: string;
  status: "created" | "changed";
}

const MAX_NAMED = 20;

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
