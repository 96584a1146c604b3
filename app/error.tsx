"use client";

import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <main>
      <DeadEnd code="500" title="Something went wrong">
        Reload the page to try again.
        {error.digest && ` If it keeps happening, tell an administrator this reference: ${error.digest}.`}
      </DeadEnd>
    </main>
  );
}
