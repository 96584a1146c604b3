import { zodResolver } from "@hookform/resolvers/zod";
import { useState, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { z } from "zod";
import { DAYS, type Period } from "@/lib/domain/assignments/crew";
import type { Terms } from "@/lib/domain/assignments/terms";
import type { Field } from "@/lib/model/resources/resource";
import type { Values } from "@/lib/model/resources/value";
import { TaskForm, type TaskResult } from "./task-form";
import { TermsFields } from "./terms-fields";
import { useConflicts } from "./use-conflicts";
import { useTerms } from "./use-terms";

interface TermsFormProps {
  title: string;
  /** As the page has it now, so that a change by someone else shows. */
  assignment: Period & { version: number; values: Values; editable: string[] };
  added: readonly Field[];
  titles: Record<string, string>;
  onSave: (changes: Terms) => Promise<TaskResult>;
  onClose: () => void;
}

/** Changes the days and added fields of one assignment. */
export function TermsForm({ title, titles, onSave, onClose, ...latest }: TermsFormProps): ReactNode {
  // A refusal refreshes the page. If the person has lost the right, the fields must stay, to show that refusal.
  const [{ assignment, added }, setShown] = useState(latest);
  if (latest.assignment.version !== assignment.version) setShown(latest);
  const { firstDay = null, lastDay = null, values } = assignment;
  const stored = { ...values, from: firstDay, until: lastDay };
  const terms = useTerms(assignment.editable, added, stored);
  const form = useForm({
    resolver: zodResolver(z.object({ terms: terms.schema })),
    mode: "onTouched",
    values: { terms: terms.initial },
    resetOptions: { keepDirtyValues: true },
  });
  const isUnsaved = Object.keys(form.formState.dirtyFields.terms ?? {}).length > 0;
  const conflicts = useConflicts(
    terms,
    { version: assignment.version, fields: [...DAYS, ...added], stored },
    (key, value) => form.setValue(`terms.${key}`, value, { shouldDirty: true }),
  );

  async function save(typed: Values): Promise<TaskResult> {
    if (conflicts.mustChoose()) return { ok: false, message: "" };
    if (!isUnsaved) return { ok: true };
    const result = await onSave(terms.changes(typed));
    if (!result.ok) conflicts.onRefused(typed);
    return result;
  }

  return (
    <TaskForm
      form={form}
      title={title}
      submit="Save"
      isUnsaved={isUnsaved}
      onClose={onClose}
      onSubmit={(typed) => save(typed.terms as Values)}
    >
      {conflicts.notice}
      <TermsFields terms={terms} titles={titles} />
    </TaskForm>
  );
}
