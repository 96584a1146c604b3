import type { ReactNode } from "react";
import { currentSession } from "@/lib/auth/current-actor";
import { countdownOf } from "@/lib/auth/time-outs";
import { IdleWatch } from "./idle-watch";

export async function SessionWatch(): Promise<ReactNode> {
  const session = await currentSession();
  return session && <IdleWatch countdown={countdownOf(session, session.holder.access.policy.settings)} />;
}
