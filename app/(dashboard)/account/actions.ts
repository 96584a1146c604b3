"use server";

import { z } from "zod";
import { saveProfile } from "@/lib/domain/people/profile";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { refusal, unreadable } from "@/lib/model/problems/refusal";
import type { Outcome } from "@/lib/rows/write/change";

const saving = z.object({ version: z.int().optional(), values: z.record(z.string(), z.unknown()) });

export async function saveOwnProfile(input: z.input<typeof saving>): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = saving.safeParse(input);
  if (!data) return unreadable();
  if (!actor.access.person)
    return refusal("forbidden", "You are not signed in. Sign in from another tab, then try again here.");
  return saveProfile(actor, data);
}
