"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { routes } from "@/lib/base/routes";
import { confirmRegistration } from "@/lib/domain/people/registration/register";
import { signInBrowser } from "@/lib/entry/dashboard/sign-in/browser";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";

const inputSchema = z.strictObject({ token: z.string(), password: z.string() });

/** Signs in, unless staff must approve first. */
export async function finishRegistration(input: unknown): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const { data } = inputSchema.safeParse(input);
  if (!data) return unreadable();
  const outcome = await confirmRegistration(actor, data.token, data.password);
  if (!outcome.ok) return outcome;
  if (outcome.needsApproval) return { ok: true };
  await signInBrowser(outcome.email, data.password);
  redirect(routes.home);
}
