"use server";

import { z } from "zod";
import { findHelpfulRoles, type HelpfulRole } from "@/lib/entry/dashboard/helpful-roles";
import { findCauseOfRefusal } from "@/lib/entry/dashboard/page-needs";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";

export async function explainRefusal(address: unknown): Promise<{ cause?: string; roles: HelpfulRole[] }> {
  const actor = await currentActor();
  const { data } = z.string().max(2000).safeParse(address);
  return data
    ? { cause: await findCauseOfRefusal(actor, data), roles: await findHelpfulRoles(actor, data) }
    : { roles: [] };
}
