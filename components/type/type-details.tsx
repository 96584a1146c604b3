import type { ReactNode } from "react";
import { Fact } from "@/components/ui/fact";
import { Checkbox, Input, Select } from "@/components/ui/inputs";
import { type ControlProps, Labelled } from "@/components/ui/labelled";
import { orNull, SCOPES } from "@/lib/domain/record-types/draft";
import { messageAt } from "@/lib/domain/record-types/draft-problems";
import type { TypePart } from "@/lib/domain/record-types/editor-view";
import type { TypeDraft } from "./use-type-draft";

export function TypeDetails({ draft }: { draft: TypeDraft }): ReactNode {
  const { type, resource, problems, shows, mayEdit, edit } = draft;

  function detail(
    part: TypePart,
    label: string,
    words: ReactNode,
    input: (control: ControlProps) => ReactNode,
  ): ReactNode {
    if (!mayEdit(part))
      return (
        shows(part) && (
          <Fact label={label}>
            <bdi>{words}</bdi>
          </Fact>
        )
      );
    // The key is made from the name.
    const error = messageAt(problems, part) ?? (part === "label" ? messageAt(problems, "key") : undefined);
    return (
      <Labelled label={label} error={error}>
        {input}
      </Labelled>
    );
  }

  return (
    <div className="grid gap-4 empty:hidden sm:grid-cols-3">
      {detail("label", "Name", resource.label, (control) => (
        <Input
          {...control}
          aria-required
          maxLength={200}
          placeholder="In the plural: Invoices"
          value={type.label ?? resource.label}
          onChange={({ target }) => edit({ ...type, label: target.value })}
        />
      ))}
      {detail("singular", "One is called", resource.singular, (control) => (
        <Input
          {...control}
          maxLength={200}
          placeholder={type.label === "" ? "invoice" : resource.singular}
          value={type.singular ?? ""}
          onChange={({ target }) => edit({ ...type, singular: target.value || null })}
        />
      ))}
      {detail("scope", "Each belongs to", SCOPES.find(({ value }) => value === type.scope)?.label, (control) => (
        <Select
          {...control}
          value={type.scope}
          onChange={({ target }) => edit({ ...type, scope: target.value === "project" ? "project" : "workspace" })}
        >
          {SCOPES.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      ))}
      {mayEdit("external") ? (
        <Checkbox
          className="w-fit sm:col-span-3"
          label="Its rows live in another program"
          hint="Stagedoor stores none of them, and only answers who may do what."
          checked={type.external}
          onChange={({ target: { checked } }) =>
            // Rows that are stored here need `view`.
            edit({
              ...type,
              external: checked,
              without: orNull((type.without ?? []).filter((action) => checked || action !== "view")),
            })
          }
        />
      ) : (
        shows("external") && <Fact label="Its rows live">{type.external ? "In another program" : "Here"}</Fact>
      )}
    </div>
  );
}
