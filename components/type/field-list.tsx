import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useRef, useState } from "react";
import { GroupError } from "@/components/form/group-error";
import { Badge } from "@/components/ui/badge";
import { orRetry } from "@/components/ui/or-retry";
import { CARD, Section } from "@/components/ui/section";
import { moved, newFieldKey, retyped, withField, withFields } from "@/lib/domain/record-types/draft";
import { messageAt } from "@/lib/domain/record-types/draft-problems";
import { FIELD_TYPE_NAMES } from "@/lib/domain/record-types/field-types";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { describeField } from "@/lib/model/resources/describe";
import { listOf } from "@/lib/model/resources/words";
import { AddByLabel } from "./add-by-label";
import { FIELD_ICONS, FieldTypeSelect } from "./field-type-select";
import { MoveButtons } from "./move-buttons";
import type { TypeDraft } from "./use-type-draft";

const loading = (): ReactNode => (
  <p role="status" className="text-muted">
    Loading…
  </p>
);
const FieldSettings = dynamic(() => orRetry(async () => (await import("./field-settings")).FieldSettings), {
  ssr: false,
  loading,
});
const FieldFacts = dynamic(() => orRetry(async () => (await import("./field-facts")).FieldFacts), {
  ssr: false,
  loading,
});

export function FieldList({ draft }: { draft: TypeDraft }): ReactNode {
  const { type, before, resource, problems, edit } = draft;
  const [open, setOpen] = useState<string>();
  const [newType, setNewType] = useState<FieldDefinition["type"]>("text");
  const card = useRef<HTMLDivElement>(null);
  const fields = Object.entries(type.fields ?? {});
  const mayEdit = draft.mayEdit("fields");
  const builtIn = resource.fields.filter((field) => !field.added && !field.write && field.type !== "data");

  function add(label: string): void {
    const key = newFieldKey(type, before, label);
    edit(withField(type, key, retyped({ type: "text", label }, newType)));
    setOpen(key);
  }

  function remove(key: string): void {
    edit(withField(type, key));
    card.current?.querySelector<HTMLElement>("[data-add] input")?.focus();
  }

  return (
    <Section
      title="Fields"
      description={
        resource.builtIn
          ? `These are in addition to the built-in fields: ${listOf(builtIn.map(({ label }) => label))}.`
          : !type.external && "The form shows them in this order. The first text field gives each row its title."
      }
    >
      <div ref={card} className={clsx(CARD, "divide-y overflow-hidden")}>
        <ul aria-label="Fields" className="divide-y empty:hidden">
          {fields.map(([key, field], index) => {
            const [Icon, label] = [FIELD_ICONS[field.type], describeField(key, field).label || "Untitled"];
            const error = messageAt(problems, "fields", key);
            return (
              <li key={key}>
                <div className="flex items-center pr-2">
                  <button
                    type="button"
                    aria-expanded={open === key}
                    onClick={() => setOpen(open === key ? undefined : key)}
                    className="flex min-h-11 min-w-0 flex-1 items-center gap-2.5 px-3 py-1.5 text-left -outline-offset-2"
                  >
                    <ChevronRight className={clsx("-mr-1 text-muted", open === key && "rotate-90")} />
                    <Icon className="text-muted" />
                    <span className="flex min-w-0 flex-wrap items-center gap-x-2">
                      <bdi className="font-medium wrap-anywhere">{label}</bdi>{" "}
                      <span className="text-muted">
                        {FIELD_TYPE_NAMES[field.type]}
                        {field.required && " · Required"}
                        {field.readOnly && " · Read-only"}
                        {field.personal && " · Personal"}
                      </span>
                      {draft.stored && !before.fields?.[key] && <Badge tone="accent">New</Badge>}
                    </span>
                  </button>
                  {mayEdit && (
                    <MoveButtons
                      name={label}
                      index={index}
                      count={fields.length}
                      onMove={(to) => edit(withFields(type, moved(fields, index, to)))}
                    />
                  )}
                </div>
                {open !== key && <GroupError className="px-3 pb-2.5">{error}</GroupError>}
                {open === key && (
                  <fieldset aria-label={`Settings of ${label}`} className="min-w-0 border-t bg-sunken p-4">
                    {mayEdit ? (
                      <FieldSettings draft={draft} name={key} field={field} onDelete={() => remove(key)} />
                    ) : (
                      <FieldFacts draft={draft} name={key} field={field} />
                    )}
                  </fieldset>
                )}
              </li>
            );
          })}
        </ul>
        {fields.length === 0 && !mayEdit && <p className="p-3 text-muted">No fields have been added.</p>}
        {mayEdit && (
          <div data-add className="p-3">
            <AddByLabel noun="field" placeholder="Label of a new field" onAdd={add}>
              <FieldTypeSelect
                aria-label="Type of the new field"
                className="flex-[1_1_10rem] sm:max-w-44"
                value={newType}
                onChange={setNewType}
              />
            </AddByLabel>
          </div>
        )}
      </div>
    </Section>
  );
}
