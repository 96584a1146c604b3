"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { currentActor } from "@/lib/auth/current-actor";
import { submitOnce } from "@/lib/idempotency/submit-once";
import { invite, type Invited, resendInvitation, revokeInvitation } from "@/lib/invitations/invite";
import { type LinksFile, type MailedLinks, mailPasswordLinks, passwordLinksFile } from "@/lib/people/let-in";
import { MAX_INVITED } from "@/lib/people/max-invited";
import { answerApplicant } from "@/lib/registration/applicants";
import type { Actor } from "@/lib/rows/actor";
import { type Refusal, unreadable } from "@/lib/rows/refusal";
import type { Outcome } from "@/lib/rows/write/change";

const id = z.uuid();
const ids = z.array(id).max(MAX_INVITED);
const inviting = z.strictObject({ email: z.string(), roles: z.array(z.string()) });
const answering = z.strictObject({ id, isApproved: z.boolean() });

export async function inviteToWorkspace(input: unknown, key?: string): Promise<Invited | Refusal> {
  return act(inviting, input, (actor, data) => submitOnce(actor, key, data, invite));
}

export async function resend(input: string): Promise<Invited | Refusal> {
  return act(id, input, resendInvitation);
}

export async function revoke(input: string): Promise<Outcome> {
  return act(id, input, revokeInvitation);
}

export async function answer(input: z.input<typeof answering>): Promise<Outcome> {
  return act(answering, input, (actor, data) => answerApplicant(actor, data.id, data.isApproved));
}

export async function mailLinks(input: string[]): Promise<({ ok: true } & MailedLinks) | Refusal> {
  return act(ids, input, async (actor, data) => ({ ok: true as const, ...(await mailPasswordLinks(actor, data)) }));
}

export async function downloadLinks(input: string[]): Promise<LinksFile | Refusal> {
  return act(ids, input, passwordLinksFile);
}

async function act<Input, Result>(
  schema: z.ZodType<Input>,
  input: unknown,
  work: (actor: Actor, data: Input) => Promise<Result>,
): Promise<Result | Refusal> {
  const actor = await currentActor();
  const parsed = schema.safeParse(input);
  if (!parsed.success) return unreadable();
  const result = await work(actor, parsed.data);
  refresh();
  return result;
}
