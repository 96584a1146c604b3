"use server";

import { z } from "zod";
import { listViewable, startViewing, stopViewing } from "@/lib/accounts/view-as/session";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { currentSessionId } from "@/lib/entry/dashboard/sign-in/session-cookie";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import type { Offer } from "@/lib/rows/offer";

export async function searchViewable(q: string): Promise<Offer> {
  const actor = await currentActor();
  const { data } = z.string().safeParse(q);
  return { choices: data === undefined ? [] : await listViewable(actor, data) };
}

export async function viewAs(person: string): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const [{ data }, session] = [z.string().min(1).max(1000).safeParse(person), await currentSessionId()];
  if (!data) return refusal("malformed", "Say whom to view as.");
  return session ? startViewing(actor, session, data) : refusal("forbidden", "You are not signed in.");
}

export async function stopViewingAs(): Promise<void> {
  const { db } = await currentActor();
  const session = await currentSessionId();
  if (session) await stopViewing(db, session);
}
