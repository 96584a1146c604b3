"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface SubmitButtonProps {
  isReady: boolean;
  isPending: boolean;
  children: ReactNode;
}

export function SubmitButton({ isReady, isPending, children }: SubmitButtonProps): ReactNode {
  return (
    <Button
      type="submit"
      variant="primary"
      disabled={!isReady}
      pending={isPending}
      // Leaving a field can show its error, which would move the button away in the middle of the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      {children}
    </Button>
  );
}
