import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { currentActor } from "@/lib/auth/current-actor";
import { navigationOf } from "@/lib/navigation";

/** Only the frame. Each page decides access for itself, because a layout does not run on every navigation. */
export default async function DashboardLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const navigation = navigationOf((await currentActor()).access);
  return navigation ? <Shell navigation={navigation}>{children}</Shell> : children;
}
