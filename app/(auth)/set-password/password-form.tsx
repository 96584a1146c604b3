"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { NewPassword } from "@/components/security/new-password";
import { Username } from "@/components/security/username";
import { Checkbox } from "@/components/ui/inputs";
import { DoorForm } from "../door-form";
import { choosePassword } from "./actions";

interface PasswordFormProps {
  token: string;
  email: string;
  mayEndTwoStep: boolean;
}

export function PasswordForm({ token, email, mayEndTwoStep }: PasswordFormProps): ReactNode {
  const form = usePlainForm((data) =>
    choosePassword({ token, password: data.get("password"), isLockedOut: data.has("isLockedOut") }),
  );
  return (
    <DoorForm form={form} submit="Save and sign in">
      <Username email={email} />
      <NewPassword autoFocus error={form.errorAt("password")} isPending={form.isPending} />
      {mayEndTwoStep && (
        <Checkbox
          name="isLockedOut"
          label="Turn off two-step sign-in"
          hint="Only if you have lost both the app and the recovery codes."
        />
      )}
    </DoorForm>
  );
}
