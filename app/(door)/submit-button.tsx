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
    <Button type="submit" variant="primary" disabled={!isReady} pending={isPending}>
      {children}
    </Button>
  );
}
