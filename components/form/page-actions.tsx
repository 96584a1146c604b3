import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";

/** The end of a form that fills a page. It stays in view while a long one scrolls. */
export function PageActions({ cancel, children }: { cancel: string; children: ReactNode }): ReactNode {
  return (
    <div className="bottom-bar -mx-1 mt-6 flex justify-end gap-2 px-1">
      <LinkButton href={cancel}>Cancel</LinkButton>
      {children}
    </div>
  );
}
