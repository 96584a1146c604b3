"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { LinkButton } from "@/components/ui/button";
import { EmailInput } from "@/components/ui/email-input";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/routes";
import { Finished } from "../finished";
import { SubmitButton } from "../submit-button";
import { askForLink } from "./actions";

export function ForgotForm(): ReactNode {
  const { props, done, errorAt, failure, ...state } = usePlainForm((data) => askForLink(data.get("email")));
  if (done) return <Finished>If that address has an account, a link is on its way to it.</Finished>;
  return (
    <form {...props} className="grid gap-4">
      {failure && <Notice tone="danger">{failure}</Notice>}
      <Labelled label="E-mail" error={errorAt("email")}>
        {(control) => <EmailInput {...control} name="email" autoComplete="username" autoFocus />}
      </Labelled>
      <SubmitButton {...state}>Send the link</SubmitButton>
      <LinkButton variant="ghost" href={routes.signIn()}>
        Back to sign in
      </LinkButton>
    </form>
  );
}
