import type { ReactNode } from "react";
import { SessionWatch } from "@/components/shell/idle/session-watch";
import { Shell } from "@/components/shell/shell";
import { loadNavigation } from "@/lib/entry/dashboard/navigation";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";

/** Only the frame. Each page decides access for itself, because a layout does not run on every navigation. */
export default async function DashboardLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const navigation = await loadNavigation(await currentActor());
  return navigation ? (
    <Shell navigation={navigation}>
      {children}
      <SessionWatch />
    </Shell>
  ) : (
    children
  );
}
