import { zodResolver } from "@hookform/resolvers/zod";
import { unstable_rethrow } from "next/navigation";
import { type FormEvent, useTransition } from "react";
import { useForm, type UseFormReturn } from "react-hook-form";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { errorsByField } from "@/lib/model/problems/refusal";
import { setupSchema, type SetupValues } from "@/lib/tools/setup/setup-schema";
import { completeSetup } from "./actions";

interface SetupForm {
  form: UseFormReturn<SetupValues>;
  onSubmit: (event: FormEvent) => void;
  isPending: boolean;
}

/** It has no default values, which would wipe what was typed before scripts had loaded. */
export function useSetupForm(token: string): SetupForm {
  const form = useForm<SetupValues>({ resolver: zodResolver(setupSchema), mode: "onTouched" });
  const [isPending, startTransition] = useTransition();

  async function send(values: SetupValues): Promise<void> {
    const refused = await completeSetup(token, values).catch((error: unknown) => {
      unstable_rethrow(error);
      return UNREACHABLE;
    });
    const atFields = Object.entries(errorsByField(refused)).filter(([key]) => key in values);
    for (const [index, [key, messages]] of atFields.entries()) {
      form.setError(key as keyof SetupValues, { message: messages.join(" ") }, { shouldFocus: index === 0 });
    }
    if (atFields.length === 0) form.setError("root", { message: refused.message });
  }

  const onSubmit = form.handleSubmit((values) => startTransition(() => send(values)));
  return { form, onSubmit, isPending };
}
