"use client";

import dynamic from "next/dynamic";
import { Undo2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Outcome } from "@/lib/rows/write/change";
import { restore } from "./actions";

const ImpactPreview = dynamic(
  () => orRetry(async () => (await import("@/components/access/impact-preview")).ImpactPreview),
  {
    ssr: false,
  },
);

interface RestoreButtonProps {
  target: Parameters<typeof restore>[0];
  /** What comes back, to follow "Restore". */
  what: string;
  explanation: string;
}

export function RestoreButton({ target, what, explanation }: RestoreButtonProps): ReactNode {
  const router = useRouter();
  const [tried, setTried] = useState<Awaited<ReturnType<typeof restore>>>();
  const [pending, startTransition] = useTransition();
  const close = (): void => setTried(undefined);

  /** It is tried first, so that nobody confirms what would be refused. */
  function ask(): void {
    startTransition(async () => setTried(await restore({ ...target, dryRun: true }).catch(() => UNREACHABLE)));
  }

  async function run(): Promise<Outcome> {
    const outcome = await restore(target);
    if (outcome.ok) toast.success(`Restored ${what}.`);
    router.refresh();
    return outcome;
  }

  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        className="-my-1 align-middle text-xs"
        aria-label={`Restore ${what}`}
        pending={pending}
        onClick={ask}
      >
        <Undo2 className="size-3.5!" /> Restore
      </Button>
      {tried?.ok === false && (
        <Dialog
          open
          title="Nothing was restored"
          onOpenChange={() => {
            close();
            if (tried.reason === "stale") router.refresh();
          }}
        >
          <Notice tone="warning">{tried.message}</Notice>
          <DialogActions cancel="OK" />
        </Dialog>
      )}
      {tried?.ok && (
        <ConfirmDialog
          open
          onOpenChange={close}
          title={`Restore ${what}?`}
          description={explanation}
          confirm="Restore"
          onConfirm={run}
        >
          {tried.values && <ImpactPreview proposal={{ role: tried.id, values: tried.values }} />}
        </ConfirmDialog>
      )}
    </>
  );
}
