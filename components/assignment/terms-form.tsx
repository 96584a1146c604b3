import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { z } from "zod";
import type { Period } from "@/lib/crew/period";
import type { Terms } from "@/lib/crew/terms";
import type { Field, Values } from "@/lib/resources/resource";
import { TaskForm, type TaskResult } from "./task-form";
import { TermsFields } from "./terms-fields";
import { useTerms } from "./use-terms";

interface TermsFormProps {
  title: string;
  assignment: Period & { values: Values; editable: string[] };
  added: readonly Field[];
  titles: Record<string, string>;
  onSave: (changes: Terms) => Promise<TaskResult>;
  onClose: () => void;
}

/** Changes the days and added fields of one assignment. */
export function TermsForm({ title, assignment, added, titles, onSave, onClose }: TermsFormProps): ReactNode {
  const { firstDay = null, lastDay = null, values } = assignment;
  const terms = useTerms(assignment.editable, added, { ...values, from: firstDay, until: lastDay });
  const form = useForm({
    resolver: zodResolver(z.object({ terms: terms.schema })),
    mode: "onTouched",
    defaultValues: { terms: terms.initial },
  });
  const { isDirty } = form.formState;
  return (
    <TaskForm
      form={form}
      title={title}
      submit="Save"
      isUnsaved={isDirty}
      onClose={onClose}
      onSubmit={async (typed) => (isDirty ? onSave(terms.changes(typed.terms)) : { ok: true })}
    >
      <TermsFields terms={terms} titles={titles} />
    </TaskForm>
  );
}
