"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { NewPassword } from "@/components/security/new-password";
import { Username } from "@/components/security/username";
import { DoorForm } from "../door-form";
import { Finished } from "../finished";
import { finishRegistration } from "./actions";

export function FinishForm({ token, email }: { token: string; email: string }): ReactNode {
  const form = usePlainForm((data) => finishRegistration({ token, password: data.get("password") }));
  if (form.done) {
    return <Finished>Your address is confirmed. You will get an e-mail when staff have approved you.</Finished>;
  }
  return (
    <DoorForm form={form} submit="Create my account">
      <Username email={email} />
      <NewPassword autoFocus error={form.errorAt("password")} isPending={form.isPending} />
    </DoorForm>
  );
}
