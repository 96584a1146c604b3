"use client";

import { useRouter } from "next/navigation";
import { useEffect, useId, useRef, useState, useTransition, type ReactNode } from "react";
import { saveRow } from "@/components/form/actions";
import { useIdempotent } from "@/components/form/use-idempotent";
import { confirmDiscard, useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { FieldTypeSelect } from "@/components/type/field-type-select";
import { OptionList } from "@/components/type/option-list";
import { HelpSetting, ValueSettings } from "@/components/type/value-settings";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox, Input, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import type { SettingsProps } from "@/components/type/field-settings";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { FieldsTab, ListedField } from "@/lib/domain/project-fields/load-fields";
import { optionsOf, retyped } from "@/lib/domain/record-types/draft";
import { messageAt } from "@/lib/domain/record-types/draft-problems";
import { takes } from "@/lib/domain/record-types/field-types";
import type { Refusal } from "@/lib/model/problems/refusal";
import type { FieldDefinition } from "@/lib/model/resources/definitions";
import { isolate } from "@/lib/model/resources/isolate";
import { PROJECT_FIELD_SETTINGS, PROJECT_FIELD_TYPES } from "@/lib/model/resources/project-fields";
import { isFile } from "@/lib/model/resources/resource";
import { isSame } from "@/lib/model/resources/value";

interface FieldDialogProps {
  tab: FieldsTab;
  /** Without it, a field is added. */
  field?: ListedField;
  onClose: () => void;
}

const BLANK: FieldDefinition = { type: "text" };
const UNADDED = "Add the option that you have typed, or clear it.";

export function FieldDialog({ tab, field: given, onClose }: FieldDialogProps): ReactNode {
  const [router, formId, save] = [useRouter(), useId(), useIdempotent(saveRow)];
  // A refreshed page must not move the version on unseen.
  const [stored] = useState(given);
  const before = stored?.definition ?? BLANK;
  const [field, setField] = useState(before);
  const [resource, setResource] = useState(stored?.resource ?? "projects");
  const [refused, setRefused] = useState<Pick<Refusal, "message"> & Partial<Pick<Refusal, "problems">>>();
  const [isPending, startTransition] = useTransition();
  const body = useRef<HTMLDivElement>(null);
  const changed = PROJECT_FIELD_SETTINGS.filter((key) => !isSame(field[key], before[key]));
  useUnsavedWarning(changed.length > 0);
  useEffect(() => {
    if (refused) body.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [refused]);

  const errorOf: SettingsProps["errorOf"] = (setting) => messageAt(refused?.problems ?? [], setting);
  const set: SettingsProps["set"] = (settings) => {
    setField({ ...field, ...settings });
    setRefused(undefined);
  };

  async function submit(): Promise<void> {
    if (body.current?.querySelector("[data-unadded]"))
      return setRefused({ message: UNADDED, problems: [{ path: ["options"], message: UNADDED }] });
    const values = Object.fromEntries(changed.map((key) => [key, field[key] ?? null]));
    const change = stored
      ? { row: stored.id, version: stored.version, values }
      : { values: { ...values, type: field.type, project: tab.project, resource } };
    const outcome = await save({ resource: "_project-fields", ...change }).catch(() => UNREACHABLE);
    router.refresh();
    if (!outcome.ok) return setRefused(outcome);
    toast.success(`${stored ? "Saved" : "Added"} ${isolate(field.label ?? "")}`);
    onClose();
  }

  return (
    <Dialog
      open
      wide
      title={stored ? `Edit ${isolate(before.label ?? "")}` : "Add a field"}
      description={
        stored
          ? undefined
          : "It will exist on this project and its sub-projects. Roles that are not limited to certain fields will see it."
      }
      onOpenChange={() => (changed.length === 0 || confirmDiscard()) && onClose()}
    >
      <div ref={body} className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        {/* The list of options has a form of its own, so this one cannot stand around it. */}
        <form
          id={formId}
          noValidate
          className="sm:col-span-2"
          onSubmit={(event) => {
            event.preventDefault();
            if (!isPending) startTransition(submit);
          }}
        >
          <Labelled label="Label" error={errorOf("label")}>
            {(control) => (
              <Input
                {...control}
                maxLength={200}
                autoComplete="off"
                value={field.label ?? ""}
                onChange={({ target }) => set({ label: target.value || undefined })}
              />
            )}
          </Labelled>
        </form>
        <Labelled label="Added to" error={errorOf("resource")}>
          {(control) => (
            <Select
              {...control}
              disabled={Boolean(stored)}
              value={resource}
              onChange={({ target }) => setResource(target.value)}
            >
              {tab.resources.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          )}
        </Labelled>
        <Labelled label="Type" hint={stored ? undefined : "You cannot change the type later."} error={errorOf("type")}>
          {(control) => (
            <FieldTypeSelect
              {...control}
              disabled={Boolean(stored)}
              types={PROJECT_FIELD_TYPES}
              value={field.type}
              onChange={(type) => setField(retyped(field, type))}
            />
          )}
        </Labelled>
        {takes(field.type, "options") && (
          <OptionList field={field} set={set} errorOf={errorOf} stored={optionsOf(before)} />
        )}
        <ValueSettings
          key={field.type}
          field={field}
          set={set}
          errorOf={errorOf}
          resources={[]}
          isCurrencyFixed={Boolean(stored)}
        />
        <HelpSetting field={field} set={set} errorOf={errorOf} />
        <Checkbox
          className="w-fit sm:col-span-2"
          label="Required"
          hint={`${isFile(field) ? "Only" : "Unless it has a default, only"} people who may fill it in can add new rows.`}
          checked={field.required ?? false}
          onChange={({ target }) => set({ required: target.checked || undefined })}
        />
        {refused &&
          !["label", "resource", "type", "options", "help", ...changed.filter((key) => key !== "required")].some(
            errorOf,
          ) && (
            <div className="sm:col-span-2">
              <Notice tone="danger">{refused.message}</Notice>
            </div>
          )}
      </div>
      <DialogActions>
        <Button type="submit" form={formId} variant="primary" pending={isPending}>
          {stored ? "Save changes" : "Add field"}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
