import type { ReactNode } from "react";
import type { z } from "zod";
import { PasswordInput } from "@/components/ui/password-input";
import { PASSWORD_HINT } from "@/lib/accounts/password/password-limits";
import { CheckedField } from "./checked-field";

const loadSchema = async (): Promise<z.ZodType> =>
  (await import("@/lib/accounts/password/password-schema")).passwordSchema;

interface NewPasswordProps {
  autoFocus?: boolean;
  error: string | undefined;
  isPending: boolean;
}

export function NewPassword({ autoFocus, ...field }: NewPasswordProps): ReactNode {
  return (
    <CheckedField {...field} label="New password" hint={PASSWORD_HINT} loadSchema={loadSchema}>
      {(control) => <PasswordInput {...control} name="password" autoComplete="new-password" autoFocus={autoFocus} />}
    </CheckedField>
  );
}
