"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import type { GiveRoleFormProps } from "./give-role-form";

const GiveRoleForm = dynamic(async () => (await import("./give-role-form")).GiveRoleForm, {
  loading: () => <div className="h-48 animate-pulse rounded-lg bg-hover" />,
});

export function GiveRoleDialog({ person, offer }: Omit<GiveRoleFormProps, "onGiven">): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title={`Give ${person.name} a role`}
      description="A workspace role applies to every project."
      trigger={
        <Button size="sm">
          <Plus /> Give role
        </Button>
      }
    >
      <GiveRoleForm person={person} offer={offer} onGiven={() => setOpen(false)} />
    </Dialog>
  );
}
