"use server";

import { z } from "zod";
import { confirmEmail, type EmailChange } from "@/lib/accounts/change-email";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { unreadable } from "@/lib/model/problems/refusal";

export async function confirmAddress(input: unknown): Promise<EmailChange> {
  const { db } = await currentActor();
  const { data: token } = z.string().safeParse(input);
  return token ? confirmEmail(db, token) : unreadable();
}
