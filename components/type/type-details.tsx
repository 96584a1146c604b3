import type { ReactNode } from "react";
import { Checkbox, Input, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { orNull } from "@/lib/types/draft";
import { messageAt } from "@/lib/types/unfinished";
import type { TypeDraft } from "./use-type-draft";

export function TypeDetails({ draft }: { draft: TypeDraft }): ReactNode {
  const { view, type, resource, problems, edit } = draft;
  const [shows, isLocked] = [
    (part: string): boolean => view.visible.includes(part),
    (part: string): boolean => !view.writable.includes(part),
  ];
  return (
    <div className="grid gap-4 sm:grid-cols-3">
      <Labelled label="Name" error={messageAt(problems, "label") ?? messageAt(problems, "key")}>
        {(control) => (
          <Input
            {...control}
            aria-required
            maxLength={200}
            placeholder="In the plural: Invoices"
            disabled={isLocked("label")}
            value={type.label ?? resource.label}
            onChange={({ target }) => edit({ ...type, label: target.value })}
          />
        )}
      </Labelled>
      {shows("singular") && (
        <Labelled label="One is called" error={messageAt(problems, "singular")}>
          {(control) => (
            <Input
              {...control}
              maxLength={200}
              placeholder={type.label === "" ? "invoice" : resource.singular}
              disabled={isLocked("singular")}
              value={type.singular ?? ""}
              onChange={({ target }) => edit({ ...type, singular: target.value || null })}
            />
          )}
        </Labelled>
      )}
      {shows("scope") && (
        <Labelled label="Each belongs to" error={messageAt(problems, "scope")}>
          {(control) => (
            <Select
              {...control}
              disabled={isLocked("scope")}
              value={type.scope}
              onChange={({ target }) => edit({ ...type, scope: target.value === "project" ? "project" : "workspace" })}
            >
              <option value="workspace">The workspace</option>
              <option value="project">A project</option>
            </Select>
          )}
        </Labelled>
      )}
      {shows("external") && (
        <Checkbox
          className="w-fit sm:col-span-3"
          label="Its rows live in another program"
          hint="Stagedoor stores none of them, and only answers who may do what."
          disabled={isLocked("external")}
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
      )}
    </div>
  );
}
