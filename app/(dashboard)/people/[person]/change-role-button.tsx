"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import type { HeldRole } from "@/lib/domain/people/held-roles";
import { isolate } from "@/lib/model/resources/isolate";
import { changeWorkspaceRole } from "./actions";

const TermsForm = dynamic(() => orRetry(async () => (await import("@/components/assignment/terms-form")).TermsForm), {
  ssr: false,
});

export function ChangeRoleButton({ held, name }: { held: HeldRole; name: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { id, version, role, added, titles } = held;
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        aria-haspopup="dialog"
        aria-label={`Change ${role.name}`}
        onClick={() => setOpen(true)}
      >
        Change
      </Button>
      {isOpen && (
        <TermsForm
          title={`${isolate(name)} as ${isolate(role.name)}`}
          assignment={held}
          added={added}
          titles={titles}
          onClose={() => setOpen(false)}
          onSave={async (changes) => {
            const result = await changeWorkspaceRole({ assignment: { id, version }, ...changes });
            if (result.ok) toast.success(`Saved the changes for ${isolate(name)}`);
            return result;
          }}
        />
      )}
    </>
  );
}
