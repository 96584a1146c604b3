"use client";

import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { Button } from "@/components/ui/button";
import { signInWithProvider } from "./actions";

export function SsoForm({ next }: { next: string }): ReactNode {
  return (
    <form action={signInWithProvider} className="mt-5 grid border-t pt-5">
      <input type="hidden" name="next" value={next} />
      <SsoButton />
    </form>
  );
}

function SsoButton(): ReactNode {
  return (
    <Button type="submit" pending={useFormStatus().pending}>
      <KeyRound /> Continue with single sign-on
    </Button>
  );
}
