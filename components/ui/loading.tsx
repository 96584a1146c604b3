import type { ReactNode } from "react";

/** Stands in a dialog while the code of its form is fetched. */
export function Loading(): ReactNode {
  return (
    <p role="status" aria-busy className="h-32 text-muted">
      Loading…
    </p>
  );
}
