"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import type { GiveRoleFormProps } from "./give-role-form";

const GiveRoleForm = dynamic(() => orRetry(async () => (await import("./give-role-form")).GiveRoleForm), {
  ssr: false,
});

export function GiveRoleButton(props: Omit<GiveRoleFormProps, "onClose">): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Plus /> Give role
      </Button>
      {open && <GiveRoleForm {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
