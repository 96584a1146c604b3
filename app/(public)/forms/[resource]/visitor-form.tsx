"use client";

import { CircleCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { NewRowForm } from "@/components/form/new-row-form";
import { PageActions } from "@/components/form/page-actions";
import { Button, LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { routes } from "@/lib/base/routes";
import type { NewForm } from "@/lib/rows/new-form";
import type { Done } from "@/lib/rows/write/change";

export function VisitorForm({ start, back }: { start: NewForm; back: string }): ReactNode {
  const [done, setDone] = useState<Done>();
  const { resource, singular } = start.form;
  if (!done) {
    return (
      <NewRowForm
        start={start}
        onSaved={setDone}
        actions={(submit) => <PageActions cancel={back}>{submit}</PageActions>}
      />
    );
  }
  return (
    <div role="alert">
      <EmptyState
        icon={<CircleCheck className="text-success-ink" />}
        title={`Thank you. Your ${singular} has arrived.`}
        action={
          <>
            {done.row && <LinkButton href={routes.publicRow(resource, done.row)}>See it</LinkButton>}
            <Button autoFocus onClick={() => setDone(undefined)}>
              Add another
            </Button>
          </>
        }
      >
        {done.row ? "Anyone can now see it." : "It is not shown on these pages."}
      </EmptyState>
    </div>
  );
}
