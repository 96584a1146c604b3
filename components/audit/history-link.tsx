import { History } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";

/** The way to a history that is no tab. In a list, `of` names the row, and the link is its icon alone. */
export function HistoryLink({ href, of }: { href: string | undefined; of?: string }): ReactNode {
  if (!href) return null;
  const label = of && `History of ${of}`;
  return (
    <LinkButton href={href} aria-label={label} title={label} {...(of && { variant: "ghost", size: "smallIcon" })}>
      <History /> {!of && "History"}
    </LinkButton>
  );
}
