"use server";

import { headers } from "next/headers";
import { after } from "next/server";
import { z } from "zod";
import { currentActor } from "@/lib/auth/current-actor";
import { mailForgottenPasswordLink } from "@/lib/auth/mail-password-link";
import { countAttempt, tooManyAttempts } from "@/lib/auth/throttle";
import { visitorAddress } from "@/lib/rate-limit/visitor-address";
import { type Refusal, refusal } from "@/lib/rows/refusal";

const emailSchema = z.string().trim().max(254).includes("@");

export async function askForLink(input: unknown): Promise<{ ok: true } | Refusal> {
  const { db } = await currentActor();
  const { data: email } = emailSchema.safeParse(input);
  if (!email) return refusal("invalid", "Enter an e-mail address, such as name@example.com.", "email");
  const wait = await countAttempt(db, { kind: "mail", account: email, address: visitorAddress(await headers()) });
  if (wait > 0) return refusal("invalid", tooManyAttempts(wait));
  after(() => mailForgottenPasswordLink(db, email));
  return { ok: true };
}
