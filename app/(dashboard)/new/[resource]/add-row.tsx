"use client";

import { CircleCheck } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { NewRowForm } from "@/components/form/new-row-form";
import { PageActions } from "@/components/form/page-actions";
import { showSaved } from "@/components/form/show-saved";
import { Button, LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { orRetry } from "@/components/ui/or-retry";
import { routes } from "@/lib/base/routes";
import type { Pages } from "@/lib/model/resources/pages";
import type { NewForm } from "@/lib/rows/new-form";
import type { Done } from "@/lib/rows/write/change";

const SecretDialog = dynamic(() => orRetry(async () => (await import("@/components/row/secret-dialog")).SecretDialog));

interface AddRowProps {
  start: NewForm;
  back: string;
  words: Pages["adding"];
}

export function AddRow({ start, back, words }: AddRowProps): ReactNode {
  const router = useRouter();
  const [isAddedUnseen, setAddedUnseen] = useState(false);
  const [withSecret, setWithSecret] = useState<Done>();
  const { singular } = start.form;

  function goOn(done: Done): void {
    setWithSecret(undefined);
    if (done.row) showSaved(router, start.form, done, words?.done);
    else setAddedUnseen(true);
  }

  if (isAddedUnseen) {
    return (
      <div role="alert">
        <EmptyState
          icon={<CircleCheck className="text-success-ink" />}
          title={`Your ${singular} was added`}
          action={
            <>
              <Button variant="primary" autoFocus onClick={() => setAddedUnseen(false)}>
                Add another
              </Button>
              <LinkButton href={routes.home}>Go to Home</LinkButton>
            </>
          }
        >
          It is saved. Your roles let you add it but not see it, so it is in none of your lists.
        </EmptyState>
      </div>
    );
  }
  return (
    <>
      <NewRowForm
        start={start}
        submitLabel={words?.submit}
        onSaved={(done) => (done.secret ? setWithSecret(done) : goOn(done))}
        actions={(submit) => <PageActions cancel={back}>{submit}</PageActions>}
      />
      {withSecret?.secret && <SecretDialog secret={withSecret.secret} onClose={() => goOn(withSecret)} />}
    </>
  );
}
