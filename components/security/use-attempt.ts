import { type FormEvent, useState, useTransition } from "react";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { Refusal } from "@/lib/model/problems/refusal";

interface Attempt {
  onSubmit: (event: FormEvent<HTMLFormElement>) => void;
  isPending: boolean;
  error: string | undefined;
}

/** A form of one field at most. After a refusal the field is selected, ready to be typed over. */
export function useAttempt<Done extends { ok: true }>(
  send: (typed: string) => Promise<Done | Refusal>,
  onDone: (done: Done) => void,
): Attempt {
  const [isPending, startTransition] = useTransition();
  const [error, setError] = useState<string>();

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isPending) return;
    const input = event.currentTarget.querySelector<HTMLInputElement>("input:not([hidden])");
    setError(undefined);
    startTransition(async () => {
      const result = await send(input?.value ?? "").catch(() => UNREACHABLE);
      if (result.ok) return onDone(result);
      setError(result.message);
      input?.focus();
      input?.select();
    });
  }
  return { onSubmit, isPending, error };
}
