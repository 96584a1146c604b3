import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { type FieldValues, FormProvider, type Path, type UseFormReturn } from "react-hook-form";
import { confirmDiscard, useUnsavedWarning } from "@/components/form/use-unsaved-warning";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { tooLarge, UNREACHABLE } from "@/components/ui/unreachable";

/** `errors` is by the key of the assignment's field. */
export type TaskResult = { ok: true } | { ok: false; message: string; errors?: Record<string, string> };

type TaskFormProps<Typed extends FieldValues> = Pick<
  ComponentProps<typeof Dialog>,
  "title" | "description" | "wide" | "children"
> & {
  form: UseFormReturn<Typed>;
  submit: string;
  danger?: boolean;
  /** Whether closing it would lose work. A choice of one click is none. */
  isUnsaved?: boolean;
  onSubmit: (typed: Typed) => Promise<TaskResult>;
  onClose: () => void;
};

/** A dialog that is one form. After a failure it keeps what was typed, and goes to the first fault. */
export function TaskForm<Typed extends FieldValues>(props: TaskFormProps<Typed>): ReactNode {
  const { form, submit, danger, isUnsaved = false, onSubmit, onClose, children, ...dialog } = props;
  const { errors, isSubmitting, submitCount } = form.formState;
  const element = useRef<HTMLFormElement>(null);
  useUnsavedWarning(isUnsaved);

  useEffect(() => {
    if (submitCount === 0) return;
    element.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
    element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [submitCount]);

  async function send(typed: Typed): Promise<void> {
    const result: TaskResult = await onSubmit(typed).catch((error: unknown) => tooLarge(error) ?? UNREACHABLE);
    if (result.ok) return onClose();
    const rest = [result.message];
    for (const [key, message] of Object.entries(result.errors ?? {})) {
      if (Object.hasOwn(typed.terms ?? {}, key)) form.setError(`terms.${key}` as Path<Typed>, { message });
      else rest.push(message);
    }
    form.setError("root", { message: rest.join(" ").trim() });
  }

  return (
    <Dialog {...dialog} open onOpenChange={() => (!isUnsaved || confirmDiscard()) && onClose()}>
      <form
        ref={element}
        noValidate
        onKeyDown={submitOnShortcut}
        onSubmit={(event) => (isSubmitting ? event.preventDefault() : form.handleSubmit(send)(event))}
      >
        <div className="grid grid-cols-1 gap-4">
          <FormProvider {...form}>{children}</FormProvider>
          {errors.root?.message && <Notice tone="danger">{errors.root.message}</Notice>}
        </div>
        <DialogActions>
          {dialog.wide && (
            <p className="order-first mr-auto self-center text-xs text-muted max-sm:hidden">
              <kbd className="font-sans font-medium">Ctrl Enter</kbd> sends this from any field.
            </p>
          )}
          <Button
            type="submit"
            aria-keyshortcuts="Control+Enter Meta+Enter"
            variant={danger ? "danger" : "primary"}
            pending={isSubmitting}
          >
            {submit}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

/** The button may be many tab stops away. A picker's open list is drawn outside the form, and keeps its own Enter. */
function submitOnShortcut(event: KeyboardEvent<HTMLFormElement>): void {
  const { key, ctrlKey, metaKey, target, currentTarget: form } = event;
  if (key !== "Enter" || !(ctrlKey || metaKey) || !(target instanceof Node && form.contains(target))) return;
  event.preventDefault();
  form.requestSubmit();
}
