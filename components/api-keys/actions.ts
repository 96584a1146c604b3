"use server";

import { z } from "zod";
import { createApiKey, type CreatedKey } from "@/lib/accounts/api-keys/keys";
import { endOfDay } from "@/lib/base/time/moments";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, refusal, unreadable } from "@/lib/model/problems/refusal";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";
import type { Outcome } from "@/lib/rows/write/change";
import { writeOne } from "@/lib/rows/write/write";

const making = z.strictObject({
  name: z.string(),
  readOnly: z.boolean(),
  resources: z.array(z.string()).optional(),
  lastDay: z.string(),
});

export async function makeKey(input: z.input<typeof making>, key?: string): Promise<CreatedKey | Refusal> {
  const actor = await currentActor();
  const { data } = making.safeParse(input);
  if (!data) return unreadable();
  const { lastDay, ...values } = data;
  if (lastDay === "") return submitOnce(actor, key, values, createApiKey);
  if (!z.iso.date().safeParse(lastDay).success) return refusal("invalid", "Enter a date.", "expiresAt");
  const expiresAt = endOfDay(lastDay, actor.access.policy.settings.timeZone);
  return submitOnce(actor, key, { ...values, expiresAt }, createApiKey);
}

export async function revokeKey(id: string): Promise<Outcome> {
  const actor = await currentActor();
  const { data } = z.uuid().safeParse(id);
  return data ? writeOne(actor, { resource: "api-keys", action: "delete", row: data }) : unreadable();
}
