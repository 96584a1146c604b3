"use client";

import { type ReactNode, useActionState, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { EmailInput } from "@/components/ui/email-input";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { PasswordInput } from "@/components/ui/password-input";
import { signIn } from "./actions";

/** A plain form, so that it works for a password manager that fills and sends it before any script has loaded. */
export function SignInForm({ next, problem }: { next: string; problem?: string }): ReactNode {
  const [failed, submit, isPending] = useActionState(signIn, null);
  const password = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (failed) password.current?.focus();
  }, [failed]);

  return (
    <form action={submit} className="grid gap-4">
      {(failed ?? problem) && <Notice tone="danger">{failed?.message ?? problem}</Notice>}
      <input type="hidden" name="next" value={next} />
      <Labelled label="E-mail">
        {(control) => (
          <EmailInput
            {...control}
            name="email"
            autoComplete="username"
            defaultValue={failed?.email}
            required
            autoFocus
          />
        )}
      </Labelled>
      <Labelled label="Password">
        {(control) => (
          <PasswordInput {...control} ref={password} name="password" autoComplete="current-password" required />
        )}
      </Labelled>
      <Button type="submit" variant="primary" pending={isPending} className="mt-1">
        Sign in
      </Button>
    </form>
  );
}
