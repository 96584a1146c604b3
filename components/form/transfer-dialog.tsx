"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { describeTransfer } from "./actions";
import { FormDialog } from "./form-dialog";
import { showSaved } from "./show-saved";

const RowForm = dynamic(async () => (await import("./row-form")).RowForm, { ssr: false });

interface TransferDialogProps {
  resource: string;
  /** The row's id. */
  row: string;
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** Moves a row, hands it to a new owner or changes its key, and then goes to where it now is. */
export function TransferDialog({ resource, row, open, onOpenChange }: TransferDialogProps): ReactNode {
  const router = useRouter();
  if (!open) return null;
  return (
    <FormDialog
      title="Move or hand over"
      load={() => describeTransfer({ resource, row })}
      onClose={() => onOpenChange(false)}
    >
      {(form, props) => (
        <RowForm
          {...props}
          form={form}
          onSaved={(done) => {
            onOpenChange(false);
            showSaved(router, form, done);
          }}
        />
      )}
    </FormDialog>
  );
}
