"use server";

import { headers } from "next/headers";
import { readEmail } from "@/lib/accounts/emails";
import { mailForgottenPasswordLink } from "@/lib/accounts/password/password-link";
import { countAttempt, tooManyAttempts } from "@/lib/accounts/throttle";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { visitorAddress } from "@/lib/platform/rate-limit/visitor-address";

export async function askForLink(input: unknown): Promise<{ ok: true } | Refusal> {
  const { db } = await currentActor();
  const email = readEmail(input);
  if (typeof email !== "string") return email;
  const wait = await countAttempt(db, { kind: "mail", account: email, address: visitorAddress(await headers()) });
  if (wait > 0) return refusal("invalid", tooManyAttempts(wait));
  await mailForgottenPasswordLink(db, email);
  return { ok: true };
}
