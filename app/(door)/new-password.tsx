"use client";

import type { ReactNode } from "react";
import { Labelled } from "@/components/ui/labelled";
import { PASSWORD_HINT } from "@/lib/auth/password-limits";
import { PasswordInput } from "@/components/ui/password-input";

export function NewPassword({ email, error }: { email: string; error?: string }): ReactNode {
  return (
    <>
      {/* Tells a password manager which account this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Labelled label="New password" hint={PASSWORD_HINT} error={error}>
        {(control) => <PasswordInput {...control} name="password" autoComplete="new-password" />}
      </Labelled>
    </>
  );
}
