import type { ReactNode } from "react";
import { SessionWatch } from "@/components/shell/idle/session-watch";
import { Shell } from "@/components/shell/shell";
import { currentActor } from "@/lib/auth/current-actor";
import { navigationOf } from "@/lib/navigation";
import { hasReceived } from "@/lib/shares/load-received";

/** Only the frame. Each page decides access for itself, because a layout does not run on every navigation. */
export default async function DashboardLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  const navigation = navigationOf(actor.access, await hasReceived(actor));
  return navigation ? (
    <Shell navigation={navigation}>
      {children}
      <SessionWatch />
    </Shell>
  ) : (
    children
  );
}
