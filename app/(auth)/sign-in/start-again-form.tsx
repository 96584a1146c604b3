import type { ReactNode } from "react";
import { startAgain } from "./actions";

/** Its button signs out, and leads to sign-in and from there to `next`. */
export function StartAgainForm({ next, children }: { next: string; children: ReactNode }): ReactNode {
  return (
    <form action={startAgain} className="grid">
      <input type="hidden" name="next" value={next} />
      {children}
    </form>
  );
}
