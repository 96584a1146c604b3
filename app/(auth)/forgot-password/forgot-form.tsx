"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { CheckedEmail } from "@/components/security/checked-email";
import { DoorForm } from "../door-form";
import { Finished } from "../finished";
import { BackToSignIn } from "../to-sign-in";
import { askForLink } from "./actions";

export function ForgotForm(): ReactNode {
  const form = usePlainForm((data) => askForLink(data.get("email")));
  if (form.done) return <Finished>If that address has an account, a link is on its way to it.</Finished>;
  return (
    <>
      <DoorForm form={form} submit="Send the link">
        <CheckedEmail autoComplete="username" autoFocus error={form.errorAt("email")} isPending={form.isPending} />
      </DoorForm>
      <BackToSignIn />
    </>
  );
}
