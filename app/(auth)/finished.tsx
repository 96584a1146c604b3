"use client";

import type { ReactNode } from "react";
import { takeFocus } from "@/components/security/take-focus";
import { LinkButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/base/routes";

/** Takes the place of a form that is done, and the focus that the form had. */
export function Finished({ next = "Go to sign in", children }: { next?: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid gap-4">
      <div ref={takeFocus} role="status" tabIndex={-1} className="outline-none">
        <Notice tone="success">{children}</Notice>
      </div>
      <LinkButton href={routes.signIn()}>{next}</LinkButton>
    </div>
  );
}
