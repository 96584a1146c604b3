import { MessageCircleQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { type AccessParams, routes } from "@/lib/base/routes";

/** The way to the Access page from a place that knows part of the question. */
export function WhyLink({ query, children }: { query: AccessParams; children: ReactNode }): ReactNode {
  return (
    <LinkButton variant="ghost" size="sm" href={routes.access(query)} className="-ml-2 justify-self-start">
      <MessageCircleQuestionMark /> {children}
    </LinkButton>
  );
}

export function WhyIcon({ query, label }: { query: AccessParams; label: string }): ReactNode {
  return (
    <LinkButton variant="ghost" size="smallIcon" href={routes.access(query)} aria-label={label} title={label}>
      <MessageCircleQuestionMark />
    </LinkButton>
  );
}
