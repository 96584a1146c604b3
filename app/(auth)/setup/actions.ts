"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { routes } from "@/lib/base/routes";
import { signInBrowser } from "@/lib/entry/dashboard/sign-in/browser";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import type { Refusal } from "@/lib/model/problems/refusal";
import { setUp } from "@/lib/tools/setup/set-up";

/** It returns only if it is refused. */
export async function completeSetup(token: unknown, values: unknown): Promise<Refusal> {
  const { db } = await currentActor();
  const outcome = await setUp(db, z.string().catch("").parse(token), values);
  if (!outcome.ok) return outcome;
  await signInBrowser(outcome.email, outcome.password);
  redirect(routes.home);
}
