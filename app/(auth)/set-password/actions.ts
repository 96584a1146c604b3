"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { redeemLockedOut, redeemPasswordLink } from "@/lib/accounts/password/redeem-password-link";
import { routes } from "@/lib/base/routes";
import { signInBrowser } from "@/lib/entry/dashboard/sign-in/browser";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";

const inputSchema = z.strictObject({ token: z.string(), password: z.string(), isLockedOut: z.boolean().optional() });

/** It returns only if it is refused. */
export async function choosePassword(input: unknown): Promise<Refusal> {
  const { db } = await currentActor();
  const { data } = inputSchema.safeParse(input);
  if (!data) return unreadable();
  const outcome = await (data.isLockedOut ? redeemLockedOut : redeemPasswordLink)(db, data.token, data.password);
  if (!outcome.ok) return outcome;
  await signInBrowser(outcome.email, data.password);
  redirect(routes.home);
}
