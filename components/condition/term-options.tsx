import type { ReactNode } from "react";
import type { Term } from "@/lib/model/conditions/terms";

/** The options of a drop-down of fields, under whose they are. */
export function TermOptions({ terms }: { terms: readonly Term[] }): ReactNode {
  return [...new Set(terms.map(({ group }) => group))].map((group) => (
    <optgroup key={group} label={group}>
      {terms
        .filter((term) => term.group === group)
        .map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
    </optgroup>
  ));
}
