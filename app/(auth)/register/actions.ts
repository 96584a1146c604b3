"use server";

import { headers } from "next/headers";
import { after } from "next/server";
import { z } from "zod";
import { register } from "@/lib/domain/people/registration/register";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";
import { visitorAddress } from "@/lib/platform/rate-limit/visitor-address";

const inputSchema = z.strictObject({ role: z.string(), values: z.record(z.string(), z.unknown()) });

export async function sendRegistration(input: unknown): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const { data } = inputSchema.safeParse(input);
  if (!data) return unreadable();
  const received = await register(actor, data, visitorAddress(await headers()));
  if (!received.ok) return received;
  after(received.finish);
  return { ok: true };
}
