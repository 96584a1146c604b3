import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/base/routes";
import { DoorCard } from "../door-card";

/** For someone who is still signed in, and whom single sign-on did not confirm. */
export function NotConfirmed({ problem }: { problem: string }): ReactNode {
  return (
    <DoorCard title="You were not confirmed" description="You are still signed in, and nothing was changed.">
      <div className="grid gap-4">
        <Notice tone="danger">{problem}</Notice>
        <LinkButton href={routes.account}>Back to your account</LinkButton>
      </div>
    </DoorCard>
  );
}
