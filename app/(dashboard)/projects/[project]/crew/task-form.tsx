import { type ComponentProps, type ReactNode, useEffect, useRef, useState, useTransition } from "react";
import { confirmDiscard } from "@/components/form/use-unsaved-warning";
import { UNREACHABLE } from "@/components/project/announce";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";

type TaskFormProps = Pick<ComponentProps<typeof Dialog>, "title" | "description" | "wide" | "children"> & {
  submit: string;
  danger?: boolean;
  isUnsaved?: boolean;
  /** A failure keeps the dialog open. Its message may be empty where the fields say it all. */
  onSubmit: () => Promise<{ ok: true } | { ok: false; message: string }>;
  onClose: () => void;
};

/** A dialog that is one form. After a failure it keeps what was typed, and goes to the first fault. */
export function TaskForm({
  submit,
  danger,
  isUnsaved,
  onSubmit,
  onClose,
  children,
  ...dialog
}: TaskFormProps): ReactNode {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<{ message: string }>();
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (!failure) return;
    form.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
    form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [failure]);

  async function send(): Promise<void> {
    const result = await onSubmit().catch(() => UNREACHABLE);
    if (result.ok) onClose();
    else setFailure({ message: result.message });
  }

  return (
    <Dialog {...dialog} open onOpenChange={() => (!isUnsaved || confirmDiscard()) && onClose()}>
      <form
        ref={form}
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (!pending) startTransition(send);
        }}
      >
        <div className="grid grid-cols-1 gap-4">
          {children}
          {failure?.message && <Notice tone="danger">{failure.message}</Notice>}
        </div>
        <DialogActions>
          <Button type="submit" variant={danger ? "danger" : "primary"} pending={pending}>
            {submit}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
