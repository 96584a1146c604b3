"use client";

import { type ReactNode, useRef, useState } from "react";
import { Picker } from "@/components/form/picker";
import { useIdempotent } from "@/components/form/use-idempotent";
import type { RowTarget } from "@/components/row/row-target";
import { Select } from "@/components/ui/inputs";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { toast } from "@/components/ui/toast";
import { EVERYONE } from "@/lib/access/policy";
import { type Field, textsOf } from "@/lib/resources/resource";
import type { Sharing } from "@/lib/shares/load-sharing";
import { addShare } from "./actions";
import { TermsForm } from "./terms-form";

const PERSON: Field = { key: "person", label: "Person", type: "reference", to: "people" };
const KINDS = [
  { value: "person", label: "A person" },
  { value: "role", label: "A role" },
] as const;

interface NewShareProps {
  target: RowTarget;
  sharing: Sharing;
  onShared: () => Promise<void>;
}

/** Asks first for whom, and only then for what. */
export function NewShare({ target, sharing, onShared }: NewShareProps): ReactNode {
  const chooser = useRef<HTMLDivElement>(null);
  const [kind, setKind] = useState<"person" | "role">("person");
  const [recipient, setRecipient] = useState<string | null>(null);
  const add = useIdempotent(addShare);
  const [person, role] = kind === "person" ? [recipient, null] : [null, recipient];

  function finish(): void {
    setRecipient(null);
    chooser.current?.querySelector<HTMLElement>("button, select")?.focus();
  }

  return (
    <section aria-label="New share" className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <Segmented
          label="Share with"
          options={KINDS}
          value={kind}
          onChange={(next) => {
            setKind(next);
            setRecipient(null);
          }}
        />
        <div ref={chooser} className="min-w-44 flex-1">
          {kind === "person" ? (
            <Picker
              existingOnly
              aria-label="Person"
              placeholder="Choose a person…"
              resource="shares"
              field={PERSON}
              except={textsOf(sharing.self)}
              value={recipient}
              onChange={(value) => setRecipient(textsOf(value)[0] ?? null)}
            />
          ) : (
            <Select
              aria-label="Role"
              value={recipient ?? ""}
              onChange={(event) => setRecipient(event.target.value || null)}
            >
              <option value="">Choose a role…</option>
              {sharing.offer.roles.map(({ key, name }) => (
                <option key={key} value={key}>
                  {name}
                </option>
              ))}
            </Select>
          )}
        </div>
      </div>
      {role === EVERYONE && (
        <Notice tone="warning">This is the whole internet: anyone will see it without signing in.</Notice>
      )}
      {recipient && (
        <TermsForm
          sharing={sharing}
          role={role}
          submit="Share"
          save={(terms) => add({ resource: target.resource, row: target.id, person, role, ...terms })}
          onCancel={finish}
          onSaved={async () => {
            await onShared();
            toast.success("Shared.");
            finish();
          }}
        />
      )}
    </section>
  );
}
