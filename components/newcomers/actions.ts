"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { invite, type Invited, resendInvitation, revokeInvitation } from "@/lib/domain/invitations/invite";
import { MAX_INVITED } from "@/lib/domain/people/max-invited";
import { answerApplicant } from "@/lib/domain/people/registration/applicants";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { submitOnce } from "@/lib/rows/idempotency/submit-once";
import type { Outcome } from "@/lib/rows/write/change";
import {
  type LinksFile,
  type MailedLinks,
  mailPasswordLinks,
  passwordLinksFile,
} from "@/lib/tools/import/password-links";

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
