"use client";

import { type ReactNode, useRef, useState } from "react";
import { WhoCanPassOn } from "@/components/assignment/notices";
import { Picker } from "@/components/form/picker";
import { useIdempotent } from "@/components/form/use-idempotent";
import type { RowTarget } from "@/components/row/row-target";
import { Select } from "@/components/ui/inputs";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { toast } from "@/components/ui/toast";
import { EVERYONE } from "@/lib/access/policy";
import { GROUP_FIELD } from "@/lib/domain/groups/named-group";
import type { Sharing } from "@/lib/domain/shares/load-sharing";
import { termsInWords } from "@/lib/domain/shares/terms";
import type { Field } from "@/lib/model/resources/resource";
import { textsOf } from "@/lib/model/resources/value";
import { addShare, searchRecipients } from "./actions";
import { ChangeShare } from "./change-share";
import { TermsForm } from "./terms-form";

const PERSON: Field = { key: "person", label: "Person", type: "reference", to: "people" };
const KINDS = [
  { value: "person", label: "A person" },
  { value: "group", label: "A group" },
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
  const [kind, setKind] = useState<"person" | "group" | "role">("person");
  const [recipient, setRecipient] = useState<string | null>(null);
  const add = useIdempotent(addShare);
  const [person = null, group = null, role = null] = KINDS.map(({ value }) => (value === kind ? recipient : null));
  const [addsSecondFor, setAddsSecondFor] = useState<string | null>(null);
  // Shares add up, so a narrower second one would leave the first in force.
  const theirs = sharing.shares.filter(
    (share) => recipient && !share.hasEnded && (share.person ?? share.group ?? share.role?.key) === recipient,
  );
  const changing =
    addsSecondFor === recipient || theirs.length > 1 ? undefined : theirs.find(({ mayChange }) => mayChange);

  function finish(): void {
    setRecipient(null);
    setAddsSecondFor(null);
    chooser.current?.querySelector<HTMLElement>("button, select")?.focus();
  }

  return (
    <section aria-label="New share" className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <Segmented
          label="Share with"
          options={KINDS.filter(({ value }) => value !== "group" || sharing.hasGroups)}
          value={kind}
          onChange={(next) => {
            setKind(next);
            setRecipient(null);
          }}
        />
        <div ref={chooser} className="w-full">
          {kind === "person" ? (
            <Picker
              existingOnly
              aria-label="Person"
              placeholder="Choose a person…"
              resource="shares"
              field={PERSON}
              ask={searchRecipients}
              except={textsOf(sharing.self)}
              value={recipient}
              onChange={(value) => setRecipient(textsOf(value)[0] ?? null)}
            />
          ) : kind === "group" ? (
            <Picker
              existingOnly
              aria-label="Group"
              placeholder="Choose a group…"
              resource="shares"
              field={GROUP_FIELD}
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
      {group && <WhoCanPassOn holder={group} />}
      {role === EVERYONE && (
        <Notice tone="warning">This is the whole internet: anyone will see it without signing in.</Notice>
      )}
      {theirs[0] && (
        <Notice tone="warning">
          <p>
            This is already shared with <bdi>{theirs[0].name}</bdi>
            {theirs.length > 1
              ? `, in ${theirs.length} shares that are listed below.`
              : `. ${termsInWords(theirs[0], sharing.offer.fields)}.`}
          </p>
          {changing ? (
            <p>
              You can change that share below, or{" "}
              <button type="button" className="underline" onClick={() => setAddsSecondFor(recipient)}>
                add another share
              </button>
              .
            </p>
          ) : (
            <p>Another share gives them more, and takes nothing away.</p>
          )}
        </Notice>
      )}
      {changing && (
        <ChangeShare key={changing.id} share={changing} sharing={sharing} onChanged={onShared} onClose={finish} />
      )}
      {recipient && !changing && (
        <TermsForm
          sharing={sharing}
          role={role}
          submit="Share"
          save={(terms) =>
            add({ resource: target.resource, row: target.id, person, _group: group ?? undefined, role, ...terms })
          }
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
