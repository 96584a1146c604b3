"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/form/form-dialog";
import { RowForm } from "@/components/form/row-form";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { toast } from "@/components/ui/toast";
import { codeOf, type Refusal } from "@/lib/model/problems/refusal";
import { isolate } from "@/lib/model/resources/isolate";
import type { Values } from "@/lib/model/resources/value";
import type { OfferedAction } from "@/lib/rows/offered-actions";
import type { Done, Outcome } from "@/lib/rows/write/change";
import { describeAction, takeAction } from "./actions";
import type { RowTarget } from "./row-target";

interface ActionDialogProps {
  action: OfferedAction;
  target: RowTarget;
  onClose: () => void;
}

/** Confirms an action with an effect, or asks for the values that it takes. */
export function ActionDialog({ action, target, onClose }: ActionDialogProps): ReactNode {
  const router = useRouter();
  // A page that is refreshed behind the dialog must not move the version on unseen.
  const [seen] = useState(target.version);
  const named = { resource: target.resource, row: target.id, action: action.key };
  const title = `${action.label} “${isolate(target.title)}”`;

  function finish({ warning }: Done & { warning?: string }): void {
    if (warning) toast.warning(warning, { duration: Infinity, closeButton: true });
    else toast.success(action.done ?? `${title}: done.`);
    onClose();
    router.refresh();
  }

  async function confirm(): Promise<Outcome> {
    const outcome = await takeAction({ ...named, version: seen });
    if (outcome.ok) finish(outcome);
    else if (isOvertaken(outcome)) giveUp(outcome);
    return outcome;
  }

  async function save(version: number, values: Values): Promise<Outcome> {
    const outcome = await takeAction({ ...named, version, values });
    // While the action can still be taken, the form stays, with what was typed.
    if (!outcome.ok && isOvertaken(outcome) && !(await describeAction(named))) giveUp(outcome);
    return outcome;
  }

  /** The person has to see the row as it is now, and this dialog covers it. */
  function giveUp({ message }: Refusal): void {
    toast.error(`Nothing was changed. ${message}`);
    onClose();
    router.refresh();
  }

  if (!action.hasForm) {
    return (
      <ConfirmDialog
        open
        onOpenChange={onClose}
        title={`${title}?`}
        description={action.explanation}
        confirm={action.label}
        onConfirm={confirm}
      />
    );
  }
  return (
    <FormDialog title={title} description={action.explanation} load={() => describeAction(named)} onClose={onClose}>
      {(form, props) => (
        <RowForm
          {...props}
          form={form}
          submitLabel={action.label}
          save={({ version = seen, values }) => save(version, values)}
          onSaved={finish}
        />
      )}
    </FormDialog>
  );
}

function isOvertaken(refusal: Refusal): boolean {
  return ["stale", "not-ready"].includes(codeOf(refusal));
}
