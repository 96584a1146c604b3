"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { Notice } from "@/components/ui/notice";
import { Finished } from "../finished";
import { NewPassword } from "../new-password";
import { SubmitButton } from "../submit-button";
import { finishRegistration } from "./actions";

export function FinishForm({ token, email }: { token: string; email: string }): ReactNode {
  const { props, done, errorAt, failure, ...state } = usePlainForm((data) =>
    finishRegistration({ token, password: data.get("password") }),
  );
  if (done) return <Finished>Your address is confirmed. You will get an e-mail when staff have approved you.</Finished>;
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <NewPassword email={email} error={errorAt("password")} />
      <SubmitButton {...state}>Create my account</SubmitButton>
    </form>
  );
}
