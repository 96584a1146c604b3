"use server";

import { headers } from "next/headers";
import { register, registrationSchema } from "@/lib/domain/people/registration/register";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";
import { visitorAddress } from "@/lib/platform/rate-limit/visitor-address";

export async function sendRegistration(input: unknown): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const { data } = registrationSchema.safeParse(input);
  if (!data) return unreadable();
  return register(actor, data, visitorAddress(await headers()));
}
