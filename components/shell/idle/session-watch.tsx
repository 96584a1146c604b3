import type { ReactNode } from "react";
import { countdownOf } from "@/lib/accounts/session/time-outs";
import { currentSession } from "@/lib/entry/dashboard/sign-in/current-actor";
import { IdleWatch } from "./idle-watch";

export async function SessionWatch(): Promise<ReactNode> {
  const session = await currentSession();
  return session && <IdleWatch countdown={countdownOf(session, session.holder.access.policy.settings)} />;
}
