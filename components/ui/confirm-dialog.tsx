"use client";

import { unstable_rethrow } from "next/navigation";
import { type ComponentProps, type ReactNode, useEffect, useRef, useState, useTransition } from "react";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Notice } from "./notice";
import { toast } from "./toast";
import { UNREACHABLE } from "./unreachable";

type ConfirmDialogProps = Omit<ComponentProps<typeof Dialog>, "children"> & {
  /** The button's words, which say what will happen. */
  confirm: string;
  danger?: boolean;
  /** A refusal, or a request that fails, is shown in the dialog, which stays open. */
  onConfirm: () => Promise<{ ok: true } | { ok: false; message: string }>;
  children?: ReactNode;
};

export function ConfirmDialog({
  confirm,
  danger,
  onConfirm,
  onOpenChange,
  children,
  ...dialog
}: ConfirmDialogProps): ReactNode {
  const [pending, startTransition] = useTransition();
  const [refusal, setRefusal] = useState<string>();
  const unread = useRef<string>(undefined);

  // A refresh after a refusal can take away the row that holds this dialog, and the reason must outlast it.
  useEffect(() => () => void (unread.current && toast.error(unread.current)), []);

  function setOpen(open: boolean): void {
    unread.current = undefined;
    setRefusal(undefined);
    onOpenChange(open);
  }

  async function run(): Promise<void> {
    unread.current = undefined;
    const result = await onConfirm().catch((error: unknown) => {
      unstable_rethrow(error);
      return UNREACHABLE;
    });
    if (result.ok) return setOpen(false);
    unread.current = result.message;
    setRefusal(result.message);
  }

  return (
    <Dialog {...dialog} onOpenChange={setOpen}>
      <div className="grid gap-3">
        {children}
        {refusal && <Notice tone="danger">{refusal}</Notice>}
      </div>
      <DialogActions>
        <Button variant={danger ? "danger" : "primary"} pending={pending} onClick={() => startTransition(run)}>
          {confirm}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
