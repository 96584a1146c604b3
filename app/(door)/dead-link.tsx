import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { routes } from "@/lib/routes";
import { DoorCard } from "./door-card";

/** One answer for a link that is unknown, used, replaced or expired. `advice` says how to get another. */
export function DeadLink({ advice }: { advice: string }): ReactNode {
  return (
    <DoorCard
      title="This link no longer works"
      description={`It may have been used, replaced or left too long. ${advice}`}
    >
      <LinkButton href={routes.signIn()} className="w-full">
        Go to sign in
      </LinkButton>
    </DoorCard>
  );
}
