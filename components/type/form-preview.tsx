import clsx from "clsx";
import type { ReactNode } from "react";
import { RowForm } from "@/components/form/row-form";
import { useLocale } from "@/components/form/use-locale";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { CARD, Section } from "@/components/ui/section";
import { previewForm } from "@/lib/domain/record-types/preview-form";
import { isRef } from "@/lib/model/resources/value";
import { quantity } from "@/lib/model/resources/words";
import type { TypeDraft } from "./use-type-draft";

export function FormPreview({ draft: { resource, resources } }: { draft: TypeDraft }): ReactNode {
  const { form, untried } = previewForm(resource, resources, useLocale());
  const notes = [
    untried > 0 &&
      `Only a real save can try ${quantity(untried, "rule that reads", "rules that read")} more than this form.`,
    (resource.unique.length > 0 || Boolean(resource.limits?.length)) &&
      "Duplicates and limits are checked on a real save.",
    form.fields.some(({ pattern }) => pattern) && "Patterns are checked on a real save.",
    resource.fields.some((field) => isRef(field.default) && !field.readOnly) &&
      "Here a default that depends on the person or the time stays empty.",
    form.fields.some(({ choices }) => choices) && "Here a picker offers every row, not only its choices.",
  ].filter(Boolean);
  return (
    <Section
      title="Preview"
      description="Try the form and its rules. Nothing is saved."
      className="max-w-3xl xl:sticky xl:top-6"
    >
      {form.fields.length === 0 ? (
        <EmptyState title="No fields yet">The form takes shape here as you add them.</EmptyState>
      ) : (
        <div className={clsx(CARD, "bg-sunken p-4 xl:max-h-[calc(100dvh-11rem)] xl:overflow-y-auto")}>
          <RowForm
            // What was typed for one type of field may mean nothing to another.
            key={form.fields
              .map(({ key, type, to }) => [key, type, to].join())
              .sort()
              .join()}
            form={form}
            actions={() => (
              <Button type="submit" className="mt-5">
                Check for errors
              </Button>
            )}
          />
          {notes.length > 0 && <p className="mt-3 text-xs text-muted">{notes.join(" ")}</p>}
        </div>
      )}
    </Section>
  );
}
