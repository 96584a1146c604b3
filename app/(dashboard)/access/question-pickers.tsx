"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useOptimistic, useTransition } from "react";
import { Picker } from "@/components/form/picker";
import { Checkbox, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Outdated } from "@/components/ui/outdated";
import { type AccessParams, routes } from "@/lib/base/routes";
import { isProjectField } from "@/lib/model/resources/project-fields";
import type { Option } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import type { Titles } from "@/lib/model/resources/value-words";
import type { QuestionForm } from "@/lib/tools/inspect/access-query";
import { PersonPicker } from "./person-picker";

interface QuestionPickersProps {
  form: QuestionForm;
  query: AccessParams;
  titles: Titles;
  /** Null where there is nobody to choose. */
  person: string | null;
  /** What stands for a visitor. */
  visitor: string;
  /** The answer. */
  children: ReactNode;
}

/** The question is kept in the address, so that an answer can be sent to someone. */
export function QuestionPickers({ form, query, titles, person, visitor, children }: QuestionPickersProps): ReactNode {
  const router = useRouter();
  const [shown, show] = useOptimistic(query);
  const [isAsking, startTransition] = useTransition();
  const { row } = form;

  function change(given: AccessParams): void {
    // Another row may be in a project that does not have this field.
    const changes = "row" in given && isProjectField(shown.field ?? "") ? { ...given, field: null } : given;
    startTransition(() => {
      show({ ...shown, ...changes });
      router.push(routes.access({ ...shown, ...changes }), { scroll: false });
    });
  }

  function changeAction(action: string): void {
    // A new row is asked about in a project, which is no row of the resource.
    const keepsRow = form.resource === "projects" || (action === "create") === (shown.action === "create");
    change({ action, field: null, ...(!keepsRow && { row: null }) });
  }

  const select = (label: string, value: string, options: Option[], onChange: (value: string) => void): ReactNode => (
    <Labelled label={label}>
      {(control) => (
        <Select {...control} value={value} onChange={(event) => onChange(event.target.value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </Select>
      )}
    </Labelled>
  );

  return (
    <>
      <div
        role="group"
        aria-label="Question"
        className="grid grid-cols-2 gap-3 rounded-lg border bg-sunken p-4 md:auto-cols-fr md:grid-flow-col md:grid-cols-none"
      >
        {person !== null && (
          <div className="grid min-w-0 content-start gap-1 max-md:col-span-2">
            <Labelled label="Person">
              {(control) => (
                <PersonPicker
                  {...control}
                  titles={titles}
                  placeholder="A visitor"
                  value={(shown.person ?? person) === visitor ? null : (shown.person ?? person)}
                  onChange={(chosen) => change({ person: chosen })}
                />
              )}
            </Labelled>
            <Checkbox
              label="Not signed in"
              className="text-muted"
              checked={shown.person === visitor}
              onChange={(event) => change({ person: event.target.checked ? visitor : null })}
            />
          </div>
        )}
        {select("Action", shown.action ?? form.action, form.actions, changeAction)}
        {select("What", shown.resource ?? form.resource, form.resources, (resource) =>
          change({ resource, action: null, row: null, field: null }),
        )}
        {row && (
          <Labelled label={row.field.label}>
            {(control) => (
              <Picker
                {...control}
                key={row.resource}
                aria-required={row.required || undefined}
                existingOnly
                titles={titles}
                resource={row.resource}
                field={row.field}
                value={shown.row ?? null}
                onChange={(value) => change({ row: textsOf(value)[0] ?? null })}
              />
            )}
          </Labelled>
        )}
        {form.fields.length > 0 &&
          select("Field", shown.field ?? "", [{ value: "", label: "Any field" }, ...form.fields], (field) =>
            change({ field }),
          )}
      </div>
      <Outdated when={isAsking}>{children}</Outdated>
    </>
  );
}
