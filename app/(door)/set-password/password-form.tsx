"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { PASSWORD_HINT } from "@/lib/auth/password-limits";
import { passwordSchema } from "@/lib/auth/password-schema";
import { PasswordInput } from "@/components/ui/password-input";
import { useDoorForm } from "../use-door-form";
import { choosePassword } from "./actions";

const formSchema = z.object({ password: passwordSchema, isLockedOut: z.boolean().optional() });

interface PasswordFormProps {
  token: string;
  email: string;
  mayEndTwoStep: boolean;
}

export function PasswordForm({ token, email, mayEndTwoStep }: PasswordFormProps): ReactNode {
  const { form, onSubmit, isReady, isPending } = useDoorForm(formSchema, (values) =>
    choosePassword({ token, ...values }),
  );
  const { errors } = form.formState;
  return (
    <form method="post" noValidate onSubmit={onSubmit} className="grid gap-4">
      {errors.root && <Notice tone="danger">{errors.root.message}</Notice>}
      {/* Tells a password manager which account this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Labelled label="New password" hint={PASSWORD_HINT} error={errors.password?.message}>
        {(control) => (
          <PasswordInput {...control} {...form.register("password")} autoComplete="new-password" autoFocus />
        )}
      </Labelled>
      {mayEndTwoStep && (
        <Checkbox
          {...form.register("isLockedOut")}
          label="Turn off two-step sign-in"
          hint="Only if you have lost both the app and the recovery codes."
        />
      )}
      <Button type="submit" variant="primary" disabled={!isReady} pending={isPending}>
        Save and sign in
      </Button>
    </form>
  );
}
