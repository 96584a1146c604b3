"use client";

import { UserPlus } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import type { GiveFormProps } from "./give-form";

const GiveForm = lazy(async () => ({ default: await orRetry(async () => (await import("./give-form")).GiveForm) }));

export function GiveButton(props: Omit<GiveFormProps, "onClose">): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [isLoading, startLoading] = useTransition();
  return (
    <>
      <Button aria-haspopup="dialog" pending={isLoading} onClick={() => startLoading(() => setOpen(true))}>
        <UserPlus /> Give to someone
      </Button>
      <Suspense>{isOpen && <GiveForm {...props} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
