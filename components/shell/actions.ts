"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { routes } from "@/lib/base/routes";
import { type HitGroup, search } from "@/lib/entry/dashboard/search";
import { signOutBrowser } from "@/lib/entry/dashboard/sign-in/browser";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";

export async function searchWorkspace(q: unknown): Promise<HitGroup[]> {
  const actor = await currentActor();
  return search(actor, z.string().safeParse(q).data ?? "");
}

export async function signOut(): Promise<void> {
  await signOutBrowser();
  redirect(routes.signIn());
}
