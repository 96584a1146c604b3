import type { ReactNode } from "react";
import { changeTerms } from "./actions";
import { type Held, report, type TaskProps } from "./task";
import { TaskForm } from "./task-form";
import { TermsFields } from "./terms-fields";
import { useTerms } from "./use-terms";

export function TermsDialog({ crew, member, assignment, onClose }: TaskProps & Held): ReactNode {
  const { id, role, editable, firstDay = null, lastDay = null, values } = assignment;
  // After a conflict has been shown the page is up to date, and saving again is a choice made knowingly.
  const { version } = crew.members.flatMap((each) => each.assignments).find((each) => each.id === id) ?? assignment;
  const terms = useTerms(editable, crew.fields, { ...values, from: firstDay, until: lastDay });
  return (
    <TaskForm
      title={`${member.name}${role ? ` as ${role.name}` : ""}`}
      submit="Save"
      isUnsaved={terms.isChanged}
      onClose={onClose}
      onSubmit={async () => {
        if (!terms.isChanged) return { ok: true };
        if (!terms.check()) return { ok: false, message: "" };
        const result = await changeTerms({ assignment: { id, version }, ...terms.changes() });
        if (!result.ok) return { ok: false, message: `${result.message} ${terms.refuse(result.errors)}`.trim() };
        report(result, `Saved the changes for ${member.name}.`);
        return result;
      }}
    >
      <TermsFields terms={terms} titles={crew.titles} />
    </TaskForm>
  );
}
