"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { Notice } from "@/components/ui/notice";
import { Finished } from "../finished";
import { SubmitButton } from "../submit-button";
import { confirmAddress } from "./actions";

/** It takes a click, because mail scanners open every link. */
export function ConfirmForm({ token }: { token: string }): ReactNode {
  const { props, done, failure, isReady, isPending } = usePlainForm(() => confirmAddress(token));
  if (done) return <Finished next="Continue">Your e-mail is changed.</Finished>;
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <SubmitButton isReady={isReady} isPending={isPending}>
        Use this address
      </SubmitButton>
    </form>
  );
}
