"use client";

import { type ReactNode, useRef, useState, useTransition } from "react";
import { CalendarInput } from "@/components/form/calendar-input";
import { useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { useTimeZone } from "@/components/shell/time-zone";
import { Button } from "@/components/ui/button";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { EVERYONE } from "@/lib/access/policy";
import { zoneName } from "@/lib/base/time/format";
import type { Sharing } from "@/lib/domain/shares/load-sharing";
import { type Terms, withinOffer } from "@/lib/domain/shares/terms";
import type { Outcome } from "@/lib/rows/write/change";
import { ActionChoices, FieldChoices } from "./terms-choices";

const ONLY_TO_SEE: Terms = { actions: ["view"], fields: null, lastDay: null };
const PASSED_ON = "It also ends when the share that you were given does.";
const UNANSWERED = "The server did not answer, so this may not be saved. Try again.";

interface TermsFormProps {
  sharing: Sharing;
  /** The role that it is shared with, if it is one. */
  role: string | null;
  start?: Terms;
  submit: string;
  save: (terms: Terms) => Promise<Outcome>;
  onSaved: () => Promise<void>;
  onCancel: () => void;
}

/** What a share gives and for how long, for a new share and for a change alike. */
export function TermsForm({
  sharing,
  role,
  start = ONLY_TO_SEE,
  submit,
  save,
  onSaved,
  onCancel,
}: TermsFormProps): ReactNode {
  const timeZone = useTimeZone();
  const form = useRef<HTMLFormElement>(null);
  const [edits, setEdits] = useState<Partial<Terms>>({});
  const [failure, setFailure] = useState<{ field?: string | number; message: string }>();
  const [pending, startTransition] = useTransition();
  useUnsavedWarning(Object.keys(edits).length > 0);

  const offer = {
    ...sharing.offer,
    actions: sharing.offer.actions.filter(({ key }) => role !== EVERYONE || key === "view"),
  };
  const wanted = { ...start, ...edits };
  // Every action needs "view".
  const actions = offer.actions.map(({ key }) => key).filter((key) => key === "view" || wanted.actions.includes(key));
  const terms = withinOffer(offer, { actions, fields: wanted.fields, lastDay: wanted.lastDay });
  const errorAt = (field: string): string | undefined => (failure?.field === field ? failure.message : undefined);

  function edit(change: Partial<Terms>): void {
    setEdits({ ...edits, ...change });
    setFailure(undefined);
  }

  async function send(): Promise<void> {
    if (terms.fields?.length === 0) {
      form.current?.querySelector<HTMLElement>("[name=fields]")?.focus();
      return setFailure({ field: "fields", message: "Choose at least one field." });
    }
    const outcome = await save(terms).catch(() => null);
    if (outcome?.ok) return onSaved();
    const atDay = outcome?.problems.find(({ path }) => path[0] === "until");
    setFailure(atDay ? { field: "until", message: atDay.message } : { message: outcome?.message ?? UNANSWERED });
    if (atDay) form.current?.querySelector<HTMLElement>("[type=date]")?.focus();
  }

  return (
    <form
      ref={form}
      noValidate
      className="grid grid-cols-1 gap-4 [&_input]:scroll-mb-16"
      onSubmit={(event) => {
        event.preventDefault();
        if (!pending) startTransition(send);
      }}
    >
      <ActionChoices offer={offer} terms={terms} onChange={edit} />
      <FieldChoices offer={offer} terms={terms} onChange={edit} error={errorAt("fields")} />
      <Labelled
        label="Last day"
        hint={`Access ends after this day, ${zoneName(timeZone)}. ${offer.isPassedOn ? PASSED_ON : "Leave empty for no end."}`}
        error={errorAt("until")}
      >
        {(control) => (
          <div className="max-w-44">
            <CalendarInput
              {...control}
              type="date"
              text={terms.lastDay ?? ""}
              onText={(day) => edit({ lastDay: day || null })}
            />
          </div>
        )}
      </Labelled>
      {failure && !failure.field && <Notice tone="danger">{failure.message}</Notice>}
      {/* A long list of fields would push the buttons out of the dialog. */}
      <div className="sticky -bottom-5 -mb-2 flex justify-end gap-2 border-t bg-raised pt-3 pb-2">
        <Button onClick={onCancel}>Cancel</Button>
        <Button type="submit" variant="primary" pending={pending}>
          {submit}
        </Button>
      </div>
    </form>
  );
}
