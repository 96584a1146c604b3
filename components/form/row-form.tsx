"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { FormDescription } from "@/lib/model/resources/form";
import { type Field, isFile } from "@/lib/model/resources/resource";
import type { Value } from "@/lib/model/resources/value";
import type { Titles } from "@/lib/model/resources/value-words";
import type { Done } from "@/lib/rows/write/change";
import { saveRow } from "./actions";
import { Conflicts } from "./conflict";
import { FormField, isTickBox } from "./form-field";
import { WHOLE_FORM } from "./use-edits";
import { type Save, useRowForm } from "./use-row-form";

export interface RowFormProps {
  /** A new row's description may change while it is open. What was typed stays. */
  form: FormDescription;
  titles?: Titles;
  /** Without it the form is a preview, which checks what is typed and sends nothing. */
  onSaved?: (done: Done) => void;
  onEdit?: (key: string, value: Value) => void;
  save?: Save;
  /** After a save the form goes on from the saved row, for a page that it does not leave. */
  staysOpen?: boolean;
  autoFocus?: boolean;
  /** The words of the button, and the name of the form, where it does more than add or save. */
  submitLabel?: string;
  /** Lays out the submit button, with whatever stands beside it. */
  actions?: (submit: ReactNode) => ReactNode;
}

/** The one form of every resource. */
export function RowForm(props: RowFormProps): ReactNode {
  const { form: given, titles, onSaved, onEdit, save = saveRow, staysOpen, autoFocus, submitLabel, actions } = props;
  const state = useRowForm(given, save, onSaved, staysOpen);
  const { form, values, errors, conflicts, submitCount } = state;
  const element = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (autoFocus) element.current?.querySelector<HTMLElement>("input, select, textarea, button")?.focus();
  }, [autoFocus]);

  useEffect(() => {
    if (submitCount === 0) return;
    const find = (selector: string): HTMLElement | null | undefined => element.current?.querySelector(selector);
    const [control, failure] = [find("[data-undecided] input") ?? find("[aria-invalid=true]"), find("[data-failure]")];
    (control ?? failure)?.focus();
    // Many conflicts are taller than the window, and are read from the top.
    if (!control) failure?.scrollIntoView();
  }, [submitCount]);

  function errorAt(key: string): ReactNode {
    const link = state.links.get(key);
    if (!link || !errors.has(key)) return errors.get(key);
    // In a new tab, so that what was typed stays.
    return [
      `${errors.get(key)} `,
      <a key="link" href={link.href} target="_blank" className="underline underline-offset-2">
        Open <bdi>{link.title}</bdi>
      </a>,
    ];
  }

  const submit = (
    <Button
      type="submit"
      variant="primary"
      className="min-w-0 shrink!"
      pending={state.isSubmitting || state.isSaved}
      onPointerMove={() => state.aim(true)}
      onPointerLeave={() => state.aim(false)}
    >
      <span className="truncate">{submitLabel ?? (form.row ? "Save changes" : `Add ${form.singular}`)}</span>
    </Button>
  );

  return (
    <form
      ref={element}
      noValidate
      aria-label={submitLabel ?? `${form.row ? "Edit" : "New"} ${form.singular}`}
      onSubmit={(event) => {
        event.preventDefault();
        // React hands the event of a form in a dialog on to the form that opened the dialog.
        event.stopPropagation();
        state.submit();
      }}
    >
      <div className="@container grid gap-5">
        {(conflicts || errors.has(WHOLE_FORM)) && (
          <div data-failure tabIndex={-1} className="grid gap-3 outline-none">
            {errors.has(WHOLE_FORM) && <Notice tone="danger">{errorAt(WHOLE_FORM)}</Notice>}
            {conflicts && (
              <Conflicts
                singular={form.singular}
                conflicts={conflicts}
                theirChanges={state.theirChanges}
                edits={state.edits}
                mustChoose={state.mustChoose}
                onChoose={state.edit}
              />
            )}
          </div>
        )}
        <div className="grid min-w-0 gap-4 @md:grid-cols-2">
          {form.fields.map((field, index) => (
            <FormField
              key={field.key}
              className={widthOf(field, form.fields[index - 1])}
              resource={form.resource}
              field={field}
              // A preview's field may not be stored yet, so its picker offers any visible row, and adds none.
              {...(!onSaved && field.to && { resource: field.to, field: { ...field, key: "id" }, existingOnly: true })}
              {...(!onSaved && isFile(field) && { resource: "" })}
              value={values[field.key]}
              values={values}
              titles={titles}
              error={errorAt(field.key)}
              onChange={(value) => {
                state.edit(field.key, value);
                onEdit?.(field.key, value);
              }}
              onBlur={() => state.leave(field.key)}
            />
          ))}
        </div>
      </div>
      {actions ? actions(submit) : <div className="mt-5">{submit}</div>}
    </form>
  );
}

/**
 * Short values share a line. A run of dates starts a new one, so that a start stands beside its end, and so does a
 * personal field, which its privacy choice may follow.
 */
function widthOf(field: Field, previous: Field | undefined): string | undefined {
  if (field.type === "date" || (field.type === "dateTime" && !field.isLastDay)) {
    return previous?.type === field.type ? undefined : "@md:col-start-1";
  }
  const isShort = ["number", "money", "choice", "boolean", "phone"].includes(field.type) && !isTickBox(field);
  if (!isShort) return "@md:col-span-2";
  return field.personal ? "@md:col-start-1" : undefined;
}
