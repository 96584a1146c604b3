"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { PageActions } from "@/components/form/page-actions";
import { RowForm, type RowFormProps } from "@/components/form/row-form";
import { showSaved } from "@/components/form/show-saved";

export function EditRow({ form, titles, back }: Pick<RowFormProps, "form" | "titles"> & { back: string }): ReactNode {
  const router = useRouter();
  return (
    <RowForm
      form={form}
      titles={titles}
      onSaved={(done) => showSaved(router, form, done)}
      actions={(submit) => <PageActions cancel={back}>{submit}</PageActions>}
    />
  );
}
