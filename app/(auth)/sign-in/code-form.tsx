"use client";

import { type ReactNode, useActionState, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { sendCode } from "./actions";

export function CodeForm({ next }: { next: string }): ReactNode {
  const [failed, submit, isPending] = useActionState(sendCode, null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (failed) input.current?.focus();
  }, [failed]);

  return (
    <form action={submit} className="grid gap-4">
      <input type="hidden" name="next" value={next} />
      <Labelled label="Code" hint="Lost the app? Enter one of your recovery codes instead." error={failed?.message}>
        {(control) => (
          <Input
            {...control}
            ref={input}
            name="code"
            autoComplete="one-time-code"
            autoCapitalize="none"
            spellCheck={false}
            required
            autoFocus
          />
        )}
      </Labelled>
      <Button type="submit" variant="primary" pending={isPending} className="mt-1">
        Verify
      </Button>
    </form>
  );
}
