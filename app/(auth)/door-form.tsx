import type { ReactNode } from "react";
import type { PlainForm } from "@/components/form/use-plain-form";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";

interface DoorFormProps {
  form: PlainForm<unknown>;
  /** The button's words. */
  submit: string;
  children?: ReactNode;
}

export function DoorForm({ form, submit, children }: DoorFormProps): ReactNode {
  const { props, failure, isReady, isPending } = form;
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      {children}
      <Button type="submit" variant="primary" disabled={!isReady} pending={isPending}>
        {submit}
      </Button>
    </form>
  );
}
