import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { routes } from "@/lib/routes";

export function DeadEnd({ code, title, children }: { code: string; title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid min-h-[70dvh] content-center justify-items-center px-6 text-center">
      <title>{`${title} · Stagedoor`}</title>
      <p className="font-medium text-accent-ink">{code}</p>
      <h1 className="mt-1 text-xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-2 mb-5 max-w-sm text-balance text-muted">{children}</p>
      <LinkButton href={routes.home}>Go to Home</LinkButton>
    </div>
  );
}
