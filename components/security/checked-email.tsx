import type { ReactNode } from "react";
import type { z } from "zod";
import { EmailInput } from "@/components/ui/email-input";
import { CheckedField } from "./checked-field";

const loadSchema = async (): Promise<z.ZodType> =>
  (await import("@/lib/model/resources/value-schema")).valueSchema({ key: "email", label: "E-mail", type: "email" });

interface CheckedEmailProps {
  label?: string;
  required?: boolean;
  autoComplete: "username" | "email" | "off";
  autoFocus?: boolean;
  error: string | undefined;
  isPending: boolean;
}

export function CheckedEmail({ label = "E-mail", autoComplete, autoFocus, ...field }: CheckedEmailProps): ReactNode {
  return (
    <CheckedField {...field} label={label} loadSchema={loadSchema}>
      {(control) => <EmailInput {...control} name="email" autoComplete={autoComplete} autoFocus={autoFocus} />}
    </CheckedField>
  );
}
